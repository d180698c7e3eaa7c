/**
 * Maps between a route's path in `app` and its path in a locale. Parameters keep their encoding.
 * Paths and templates are spelt as `respell` does it.
 */

import type { Pathnames } from '../routing.js';
import { withoutSlash } from './spelling.js';
import { fillTemplate, matchTemplate, rankOf } from './templates.js';

interface Translation {
  from: string;
  to: string;
}

export function toLocalizedPath(path: string, locale: string, pathnames: Pathnames): string {
  const routes = Object.keys(pathnames);
  return (
    translate(
      path,
      routes.map((from) => ({ from, to: templateIn(locale, from, pathnames) })),
    ) ?? path
  );
}

/** Another locale's spelling is understood too, so that a shared link still finds its page. */
export function toInternalPath(path: string, locale: string, pathnames: Pathnames): string {
  const routes = Object.keys(pathnames);
  const own = routes.map((to) => ({ from: templateIn(locale, to, pathnames), to }));
  const others = (): Translation[] =>
    routes.flatMap((to) => [to, ...Object.values(pathnames[to]!)].map((from) => ({ from, to })));
  return translate(path, own) ?? translate(path, others()) ?? path;
}

export const templateIn = (locale: string, route: string, pathnames: Pathnames): string =>
  pathnames[route]![locale] ?? pathnames[route]![locale.split('-')[0]!] ?? route;

/** By the most specific template that fits. Among equals, one that is translated comes first. */
function translate(path: string, translations: Translation[]): string | undefined {
  const bare = withoutSlash(path);
  let best: { rank: string; path: string } | undefined;
  for (const { from, to } of translations) {
    const values = matchTemplate(bare, from);
    if (!values) continue;
    const rank = `${rankOf(from)} ${Number(from === to)}`;
    if (!best || rank < best.rank) best = { rank, path: fillTemplate(to, (name) => values[name]!) };
  }
  return best && best.path + (best.path === '/' ? '' : path.slice(bare.length));
}
