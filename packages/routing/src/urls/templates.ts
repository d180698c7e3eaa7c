/** Routes with parameters, such as `/users/[id]`, `/item-[id]` and `/docs/[[...slug]]`. */

import { createCache } from '@ftlkit/core';

/** A catch-all takes the slash before it along, because an optional one can do without. */
const PARAMETER = /\/\[\[?\.\.\.([^\]]+)\]\]?|\[([^\]]+)\]/g;

/** Encoded. That of a catch-all starts with a slash, or is empty. */
export type Values = Record<string, string>;

export const parametersOf = (template: string): string[] =>
  Array.from(template.matchAll(PARAMETER), ([, many, one]) => (many ?? one)!);

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The source of a regular expression with a group for each parameter. The root is empty. */
export const sourceOf = (template: string): string =>
  template
    .replace(/\/$/, '')
    .replace(RegExp(`${PARAMETER.source}|[^]`, 'g'), (found, many, one) => {
      if (many) return found.endsWith(']]') ? '((?:/.+)?)' : '(/.+)';
      return one ? '([^/]+)' : escapeRegExp(found);
    });

const patterns = createCache<RegExp>();

const execTemplate = (path: string, template: string): RegExpExecArray | null =>
  patterns(template, () => RegExp(`^${sourceOf(template)}$`)).exec(path === '/' ? '' : path);

/** Both are spelt in the same way, and the path has no slash at its end. */
export function matchTemplate(path: string, template: string): Values | undefined {
  const found = execTemplate(path, template);
  if (!found) return undefined;
  return Object.fromEntries(parametersOf(template).map((name, at) => [name, found[at + 1]!]));
}

export const fillTemplate = (
  template: string,
  valueOf: (name: string, parameter: string) => string,
): string => template.replace(PARAMETER, (found, many, one) => valueOf(many ?? one, found)) || '/';

/** From the most to the least specific, as Next chooses between routes. */
const LOOSENESS = [/^[^[]*$/, /^[^[]|[^\]]$/, /^\[[^[.]/, /^\[\./, /^/];

/** Of two templates that fit a path, the one whose rank sorts first wins. */
export const rankOf = (template: string): string =>
  template
    .split('/')
    .filter(Boolean)
    .map((segment) => LOOSENESS.findIndex((kind) => kind.test(segment)))
    .join('');

/** The template that Next would choose for a path, of those that fit it. */
export function bestTemplate(path: string, templates: readonly string[]): string | undefined {
  const fitting = templates.filter((template) => execTemplate(path, template));
  return fitting.reduce<string | undefined>(
    (best, template) => (best && rankOf(best) <= rankOf(template) ? best : template),
    undefined,
  );
}

/** Whether some path may fit both. */
export function overlaps(one: string, other: string): boolean {
  const [left, right] = [one, other].map((template) => template.split('/').filter(Boolean));
  for (let at = 0; at < Math.max(left!.length, right!.length); at++) {
    const [a, b] = [left![at], right![at]];
    if (a?.startsWith('[[...') || b?.startsWith('[[...')) return true;
    if (a === undefined || b === undefined) return false;
    if (a.startsWith('[...') || b.startsWith('[...')) return true;
    if (a !== b && !a.includes('[') && !b.includes('[')) return false;
  }
  return true;
}

/** Equal for templates that differ only in the names of their parameters. */
export const shapeOf = (template: string): string =>
  template.replace(/(?<=\[|\.\.\.)\w[^\]]*/g, '');
