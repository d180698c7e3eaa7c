/**
 * Next takes any first segment for `[locale]`. So it gives `/old/login` to `/[locale]/login`
 * before it tries a `fallback` rewrite, and it gives a missing `/report.pdf` to the home page.
 * The proxy cannot always step in, because it does not know the files that were written after the
 * build, and because Next shows the client the URL that a proxy rewrites to, with any key in it.
 *
 * The plugin therefore adds rules to `afterFiles`, which come after the files and before
 * `[locale]`. They apply only to a request that the proxy has marked with a header.
 */

import { type ConfigRule, type Rewrites, STAGES } from './rules.js';

export const MARK_HEADER = 'x-ftlkit-mark';

/** `file` asks for a file or else the 404 page. `early` applies copies of rules before `[locale]`. */
export type Mark = 'file' | 'early';

/** The header's value in an added rule. Each app has its own, since a rule may lead to another app. */
export const markValueOf = ({ has }: ConfigRule): string | undefined =>
  has?.[0]?.key === MARK_HEADER ? has[0].value : undefined;

export function addRules(
  rewrites: Rewrites,
  { locales, appId, notFoundPath }: { locales: string[]; appId: string; notFoundPath: string },
): Rewrites {
  const marked = (mark: Mark, rule: ConfigRule): ConfigRule => ({
    ...rule,
    has: [{ type: 'header', key: MARK_HEADER, value: `${mark}-${appId}` }, ...(rule.has ?? [])],
  });
  const inLocales = STAGES.flatMap((stage) => rewrites[stage] ?? [])
    .filter(putsListInQuery)
    .flatMap((rule) =>
      locales.map((locale) => ({
        ...rule,
        source: `/${locale}${rule.source}`,
        destination: `/${locale}${rule.destination.replace(/^\/(?=\?|$)/, '')}`,
      })),
    );
  const afterFiles = [
    // `typedRoutes` skips a source with this pattern, so the rule makes no path a valid link.
    marked('file', { source: '/(.{0,})', destination: notFoundPath }),
    ...(rewrites.afterFiles ?? []),
    ...[...inLocales, ...(rewrites.fallback ?? [])].map((rule) => marked('early', rule)),
  ];
  return { ...rewrites, afterFiles };
}

/** From `/s/:terms*` to `/show`, `/s/a` has the query `{ terms: ['a'] }`, which no URL can say. */
const putsListInQuery = ({ source, destination }: ConfigRule): boolean =>
  /:\w+(\(.*\))?[*+]/.test(source) && /^\/[^:?]*(\?|$)/.test(destination);
