/** Maps between a route's path in `app` and its path in a locale. Parameters keep their encoding. */

import type { Pathnames } from '@ftlkit/project';

export function toLocalizedPath(path: string, locale: string, pathnames: Pathnames): string {
  const pairs = Object.keys(pathnames).map((route) => [
    route,
    templateIn(locale, route, pathnames),
  ]);
  return translate(path, pairs) ?? path;
}

/** Another locale's spelling is understood too, so that a shared link still finds its page. */
export function toInternalPath(path: string, locale: string, pathnames: Pathnames): string {
  const routes = Object.keys(pathnames);
  if (!routes.length) return path;
  const own = routes.map((route) => [templateIn(locale, route, pathnames), route]);
  const others = routes.flatMap((route) =>
    [route, ...Object.values(pathnames[route]!)].map((template) => [template, route]),
  );
  return translate(path, own) ?? translate(path, others) ?? path;
}

const templateIn = (locale: string, route: string, pathnames: Pathnames): string =>
  pathnames[route]![locale] ?? pathnames[route]![locale.split('-')[0]!] ?? route;

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

export const fitsRoute = (path: string, route: string): boolean =>
  !!match(segmentsOf(path), segmentsOf(route));

/** Fills in the most specific of the `[from, to]` templates whose `from` fits the path. */
function translate(path: string, pairs: string[][]): string | undefined {
  const segments = segmentsOf(path);
  let best: { rank: string; to: string; values: Map<string, string[]> } | undefined;
  for (const [from = '', to = ''] of pairs) {
    const template = segmentsOf(from);
    const values = match(segments, template);
    const rank = template.map(looseness).join('');
    if (values && (!best || rank < best.rank)) best = { rank, to, values };
  }
  if (!best) return undefined;
  const { to, values } = best;
  const filled = segmentsOf(to).flatMap((part) => values.get(part) ?? encodeURI(decode(part)));
  return `/${filled.join('/')}${filled.length && path.endsWith('/') ? '/' : ''}`;
}

const enum Looseness {
  Literal,
  Parameter,
  CatchAll,
  OptionalCatchAll,
}

function looseness(part: string): Looseness {
  if (part.startsWith('[[...')) return Looseness.OptionalCatchAll;
  if (part.startsWith('[...')) return Looseness.CatchAll;
  return part.startsWith('[') ? Looseness.Parameter : Looseness.Literal;
}

function match(segments: string[], template: string[]): Map<string, string[]> | undefined {
  const values = new Map<string, string[]>();
  for (const [index, part] of template.entries()) {
    const [kind, segment] = [looseness(part), segments[index]];
    if (segment === undefined && kind !== Looseness.OptionalCatchAll) return undefined;
    if (kind >= Looseness.CatchAll) return values.set(part, segments.slice(index));
    if (kind === Looseness.Parameter) values.set(part, [segment!]);
    else if (decode(segment!) !== decode(part)) return undefined;
  }
  return segments.length === template.length ? values : undefined;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment).normalize();
  } catch {
    return segment;
  }
}
