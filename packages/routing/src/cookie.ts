/** The cookie that remembers a reader's choice of language. */

import { decodeWhole } from './urls/spelling.js';

export interface Cookie {
  name: string;
  /** In seconds. With `undefined` it ends with the browser. */
  maxAge?: number | undefined;
  domain?: string;
  /** Default: the `basePath`, or `/` for a name that starts with `__Host-`. */
  path?: string;
  /** Default: `lax`. As in Next, `true` means `strict`, and `false` leaves the attribute out. */
  sameSite?: 'lax' | 'strict' | 'none' | boolean;
  /** Default: only where browsers demand it, as for `sameSite: 'none'` or a `__Host-` name. */
  secure?: boolean;
  partitioned?: boolean;
  priority?: 'low' | 'medium' | 'high';
}

const capitalized = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

/** Plain concatenation is safe, because the settings and the locale have been checked. */
export function cookieLine(cookie: Cookie, locale: string): string {
  const { name, maxAge, domain, path, sameSite, secure, partitioned, priority } = cookie;
  return [
    `${name}=${encodeURIComponent(locale)}`,
    `Path=${path}`,
    maxAge !== undefined && `Max-Age=${maxAge}`,
    typeof sameSite === 'string' && `SameSite=${capitalized(sameSite)}`,
    domain && `Domain=${domain}`,
    secure && 'Secure',
    partitioned && 'Partitioned',
    priority && `Priority=${capitalized(priority)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Of two cookies with one name, browsers send the one with the more specific path first. */
export function readCookie(header: string | null | undefined, name: string): string | undefined {
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=');
    if (equals < 0 || pair.slice(0, equals).trim() !== name) continue;
    const text = pair.slice(equals + 1).trim();
    const value = text.startsWith('"') ? text.slice(1, -1) : text;
    return decodeWhole(value) ?? value;
  }
  return undefined;
}
