/** The `headers`, `redirects` and `rewrites` of Next's config, which see a URL with its prefix. */

import { join } from 'node:path';
import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { listFiles } from '@ftlkit/project';
import { nameOf, type NodeOf, propertyOf, type Source, stringOf } from '../../edit/source.js';
import { type App, isWithin, roleOf, segmentsOf } from '../app.js';
import { firstSegment, matches, sampleUrls, withPrefix } from '../patterns.js';
import { type Check, type Setup, sourceOf, type Step, stepAt } from '../steps.js';

const KINDS = ['headers', 'redirects', 'rewrites'] as const;
const NEVER_PAGES = ['api', '_next', '.well-known', 'favicon.ico', 'robots.txt', 'sitemap.xml'];

interface Rule {
  kind: (typeof KINDS)[number];
  file: Source;
  node: NodeOf<'ObjectExpression'>;
  from: Node;
  to: Node | undefined;
  /** The code of `has` and `missing`. A redirect or rewrite with them may be a login guard. */
  conditions: string;
}

const LOCALE_PARAM = /^\/:(locale|lang)\b(\([^]*\)(?=\??(\/|$)))?\??/;

export const rules: Check = {
  name: 'repeated rules for URLs with a locale',
  find(setup) {
    const sources = setup.app.configFiles.map((file) => sourceOf(setup, file));
    const all = sources.flatMap(rulesIn);
    return [
      ...all.flatMap((rule) => ruleSteps(rule, all, setup)),
      ...sources.flatMap((source) => unreadSteps(source, all)),
    ];
  },
};

function rulesIn(file: Source): Rule[] {
  return file.all('ObjectExpression').flatMap((node) => {
    const [from, to] = [propertyOf(node, 'source'), propertyOf(node, 'destination')];
    if (!from || !(to ?? propertyOf(node, 'headers'))) return [];
    const isRedirect = propertyOf(node, 'permanent') ?? propertyOf(node, 'statusCode');
    const kind = to ? (isRedirect ? 'redirects' : 'rewrites') : 'headers';
    const conditions = ['has', 'missing']
      .flatMap((name) => propertyOf(node, name) ?? [])
      .map((value) => file.textOf(value).replace(/[\s,'"]/g, ''))
      .join();
    return { kind, file, node, from, to, conditions };
  });
}

function unreadSteps(source: Source, all: Rule[]): Step[] {
  const read = new Set<Node>(all.map(({ node }) => node));
  return source.all('Property').flatMap((node) => {
    const kind = KINDS.find((name) => name === nameOf(node.key));
    const isEmpty = /(return|=>)\s*\[\s*\]/.test(source.textOf(node));
    if (!kind || isEmpty || read.has(source.parentOf(node))) return [];
    if (all.some((rule) => rule.kind === kind)) return [];
    return stepAt(
      source,
      node,
      `these ${kind} are not written out. Repeat each one for a page with /:locale before its source`,
      kind === 'headers' ? {} : { urgency: 'guard' },
    );
  });
}

function ruleSteps(rule: Rule, all: Rule[], setup: Setup): Step[] {
  const { kind, file, node, conditions } = rule;
  const urgency = conditions && kind !== 'headers' ? ({ urgency: 'guard' } as const) : {};
  const from = stringOf(rule.from);
  if (from === undefined)
    return stepAt(
      file,
      node,
      'if this rule is for pages, repeat it with /:locale before its source',
      urgency,
    );
  if (LOCALE_PARAM.test(from) || setup.locales.includes(firstSegment(from))) return [];

  const isMissed = missesPrefixed(rule, from, setup) && !hasTwin(rule, from, all, setup);
  if (kind === 'rewrites') return rewriteSteps(rule, isMissed, setup);
  if (!isMissed) return overreachSteps(rule, from, setup);

  const twinFrom = withPrefix(localeParam(setup, !!conditions), from);
  const to = stringOf(rule.to);
  const twinTo = to && isPage(to, setup.app) ? withPrefix(':locale', to) : undefined;
  const isPlain = file.parentOf(node).type === 'ArrayExpression' && !/^\/[:(]/.test(from);
  return stepAt(
    file,
    node,
    `this rule misses ${withPrefix(setup.defaultLocale, from)}. Repeat it with source: '${twinFrom}'${twinTo ? ` and destination: '${twinTo}'` : ''}`,
    { ...urgency, fix: isPlain ? () => addTwin(rule, twinFrom, twinTo) : undefined },
  );
}

/** `/((?!embed).*)` spares `/embed`, but not `/en/embed`. */
function overreachSteps({ file, node }: Rule, from: string, { app, defaultLocale }: Setup): Step[] {
  const spared = sampleUrls(app).find(
    (url) => !matches(from, url) && matches(from, withPrefix(defaultLocale, url)),
  );
  if (!spared) return [];
  return stepAt(
    file,
    node,
    `this rule spares ${spared}, but not ${withPrefix(defaultLocale, spared)}. Let its exception start with an optional locale`,
  );
}

/** Listed and not done: a second URL for a rewrite's destination could lead past a guard. */
function rewriteSteps(
  rule: Rule,
  isMissed: boolean,
  { app, defaultLocale, locales }: Setup,
): Step[] {
  const { file, node, conditions } = rule;
  const to = stringOf(rule.to) ?? '';
  const hasLocale = LOCALE_PARAM.test(to) || locales.includes(firstSegment(to));
  // The proxy gives these their locale.
  if (!conditions && isPage(to, app)) return [];
  const advice = [
    isPage(to, app) &&
      !hasLocale &&
      `its page is under a locale: write destination: '${withPrefix(defaultLocale, to)}'`,
    isMissed &&
      `it misses the URLs with a locale: repeat it with source: '${withPrefix(':locale', stringOf(rule.from) ?? '')}'`,
  ].filter(Boolean);
  if (!advice.length) return [];
  return stepAt(
    file,
    node,
    `in this rewrite, ${advice.join('; ')}`,
    isMissed && conditions ? { urgency: 'guard' } : {},
  );
}

function missesPrefixed({ kind }: Rule, from: string, { app, defaultLocale }: Setup): boolean {
  if (/^\/[:(]/.test(from)) {
    return sampleUrls(app).some(
      (url) => matches(from, url) && !matches(from, withPrefix(defaultLocale, url)),
    );
  }
  // A link to a redirect's source gets a prefix like any other.
  const isLinked = kind === 'redirects' && !unlocalizedNames(app).has(firstSegment(from));
  return isLinked || isPage(from, app) || sampleUrls(app).some((url) => matches(from, url));
}

const hasTwin = (rule: Rule, from: string, all: Rule[], { locales }: Setup): boolean =>
  all.some((other) => {
    const pattern = stringOf(other.from) ?? '';
    const param = LOCALE_PARAM.exec(pattern)?.[0];
    if (!param || other.kind !== rule.kind || other.conditions !== rule.conditions) return false;
    const rest = pattern.slice(param.length) || '/';
    return rest === from && locales.every((locale) => matches(param, `/${locale}`));
  });

function isPage(path: string, app: App): boolean {
  if (!/^\/(?!\/)/.test(path)) return false;
  const name = firstSegment(path);
  const isOutside = unlocalizedNames(app).has(name);
  const bare = path.replace(/[?#].*/, '');
  return app.pages.some((page) => {
    const first = firstSegment(page);
    if (isOutside) return matches(bare, page) && first === name;
    return first === name || (!!name && first.startsWith('[') && page !== '/[...rest]');
  });
}

/** The first segments of what is served without a locale. */
function unlocalizedNames({ root, folder, files }: App): Set<string> {
  const handlers = files.filter((file) => isWithin(folder, file) && roleOf(file) === 'route');
  return new Set([
    ...NEVER_PAGES,
    ...listFiles(join(root, 'public')).map(firstSegment),
    ...handlers.flatMap((file) => segmentsOf(folder, file).slice(0, 1)),
  ]);
}

/** Takes the shape of a language tag, so that the rule holds for languages that are added later. */
function localeParam({ app, locales }: Setup, isGuard: boolean): string {
  // Three letters are far more often a word than a language, so only a guard takes them all.
  const tag = `[a-z]{${isGuard ? '2,3' : '2'}}(?:-[a-z]{4})?(?:-[a-z]{2}|-[0-9]{3})?`;
  const isTag = (name: string): boolean => new RegExp(`^${tag}$`, 'i').test(name);
  const taken = [...new Set([...app.pages.map(firstSegment), ...unlocalizedNames(app)])].filter(
    (name) => isTag(name) && !locales.includes(name),
  );
  const exclusion = taken.length ? `(?!(?:${taken.join('|')})(?![a-z-]))` : '';
  return `:locale(${[exclusion + tag, ...locales.filter((name) => !isTag(name))].join('|')})`;
}

function addTwin(
  { file, node, from, to }: Rule,
  twinFrom: string,
  twinTo: string | undefined,
): void {
  const copy = new MagicString(file.text).update(from.start, from.end, file.quote(twinFrom));
  if (to && twinTo) copy.update(to.start, to.end, file.quote(twinTo));
  const startsLine = /\n[ \t]*$/.test(file.text.slice(0, node.start));
  const gap = startsLine ? file.newline + file.indentOf(node) : ' ';
  file.edits.appendLeft(node.end, `,${gap}${copy.slice(node.start, node.end)}`);
}
