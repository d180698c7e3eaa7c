/** The app's own proxy decides who sees what, so `init` never edits it: it says what to write. */

import type { Node } from 'oxc-parser';
import { nameOf, propertyOf, type Source, stringOf } from '../../edit/source.js';
import { matches, sampleUrls, withPrefix } from '../patterns.js';
import { type Check, type Setup, sourceOf, type Step, stepAt } from '../steps.js';

const RESOLVED = '(await fluent.resolve(request))?.pathname ?? request.nextUrl.pathname';

export const proxy: Check = {
  name: 'proxy',
  find(setup) {
    const { app } = setup;
    if (!app.proxy) return [];
    const entry = sourceOf(setup, app.proxy);
    const sources = [...app.imports.reach([app.proxy])].map((file) => sourceOf(setup, file));
    return [
      ...sources.flatMap((source) => guardSteps(source, setup)),
      ...matcherSteps(entry, setup),
      ...compositionSteps(entry, sources),
    ];
  },
};

function compositionSteps(entry: Source, sources: Source[]): Step[] {
  const made = sources.flatMap((source) =>
    source
      .all('CallExpression')
      .filter(({ callee }) => nameOf(callee) === 'createFluentProxy')
      .map((call) => source.parentOf(call)),
  );
  const isUsed = (holder: Node): boolean =>
    holder.type !== 'VariableDeclarator' ||
    /^(proxy|middleware)$/.test(nameOf(holder.id) ?? '') ||
    sources.some((source) =>
      source.all('Identifier').some((node) => {
        const { type } = source.parentOf(node);
        return node.name === nameOf(holder.id) && /^(Call|ExportDefault|Array)/.test(type);
      }),
    );
  if (made.some(isUsed)) return [];
  return stepAt(
    entry,
    entry.program.body.find(({ type }) => type.startsWith('Export')) ?? entry.program,
    "write const fluent = createFluentProxy(), from 'ftlkit/next/proxy', and wherever a request may pass, return fluent(request) or fluent(request, yourResponse)",
    { urgency: 'first' },
  );
}

function guardSteps(source: Source, { defaultLocale }: Setup): Step[] {
  if (source.errorAt !== undefined) {
    const text = 'mend the syntax error, so that the guards in this file can be found';
    return stepAt(source, { start: source.errorAt }, text, { urgency: 'guard' });
  }
  const text = `this reads the URL's path, which under a locale starts with /${defaultLocale}, so a check on it lets the request through. Check this path instead: ${RESOLVED}`;
  return source.nodes
    .filter((node) => readsPath(source, node) && !isFallback(source, node))
    .flatMap((node) => stepAt(source, node, text, { urgency: 'guard' }));
}

const TEXT_TEST = /^(includes|startsWith|endsWith|match|indexOf|split|search|test|exec)$/;
const WHOLE_URL = /\.(url|href)$|[uU]rl\.toString\(\)$/;
/** Auth libraries that compare the path themselves. */
const LIBRARY_MATCHER =
  /^(createRouteMatcher|withAuth|authMiddleware|authkitMiddleware|URLPattern)$/;

function readsPath(source: Source, node: Node): boolean {
  const parent = source.parentOf(node);
  if (node.type === 'MemberExpression' && nameOf(node.property) === 'pathname') {
    const isWritten = parent.type === 'AssignmentExpression' && parent.left === node;
    return !isWritten && !isResolved(source, node.object);
  }
  if (node.type === 'Property' && parent.type === 'ObjectPattern') {
    const owner = source.parentOf(parent);
    const from = owner.type === 'VariableDeclarator' ? owner.init : undefined;
    return nameOf(node.key) === 'pathname' && !(from && isResolved(source, from));
  }
  if (node.type === 'Property' && /^x-/i.test(nameOf(node.key) ?? ''))
    return WHOLE_URL.test(source.textOf(node.value));
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const { callee } = node;
  if (callee.type !== 'MemberExpression') return LIBRARY_MATCHER.test(nameOf(callee) ?? '');
  // From a header, the app's layouts read it.
  const isHandedOn = /headers\.(set|append)$/i.test(source.textOf(callee));
  return (
    (isHandedOn || TEXT_TEST.test(nameOf(callee.property) ?? '')) &&
    [callee.object, ...node.arguments].some((part) => WHOLE_URL.test(source.textOf(part)))
  );
}

/** Whether the value is what `fluent.resolve()` gave. */
function isResolved(source: Source, node: Node): boolean {
  const values = source
    .all('VariableDeclarator')
    .filter(({ id }) => node.type === 'Identifier' && nameOf(id) === node.name)
    .flatMap(({ init }) => init ?? []);
  return (values.length ? values : [node]).every((value) =>
    /^\(*await (?!Promise)[\w$]+\.resolve\(/.test(source.textOf(value)),
  );
}

/** The request's own path serves for what the proxy leaves alone. */
function isFallback(source: Source, node: Node): boolean {
  const parent = source.parentOf(node);
  if (parent.type === 'ConditionalExpression')
    return parent.alternate === node && isResolved(source, parent.test);
  if (parent.type !== 'LogicalExpression' || parent.right !== node) return false;
  const left = parent.left.type === 'ChainExpression' ? parent.left.expression : parent.left;
  return left.type === 'MemberExpression' && isResolved(source, left.object);
}

function matcherSteps(source: Source, { app, locales }: Setup): Step[] {
  const matcher = source.all('Property').find(({ key }) => nameOf(key) === 'matcher');
  if (!matcher) return [];
  const { value } = matcher;
  const patterns = (value.type === 'ArrayExpression' ? value.elements : [value]).flatMap((item) => {
    if (item?.type !== 'ObjectExpression') return stringOf(item) ?? [];
    const isConditional = propertyOf(item, 'has');
    return (!isConditional && stringOf(propertyOf(item, 'source'))) || [];
  });
  const isCovered = (url: string): boolean => patterns.some((pattern) => matches(pattern, url));
  const urls = ['/', ...sampleUrls(app)];
  // A language that is added later must be covered too.
  const prefixesOf = (url: string): string[] =>
    [...locales, 'fr'].map((name) => withPrefix(name, url));
  const opened = urls
    .filter(isCovered)
    .flatMap(prefixesOf)
    .filter((url) => !isCovered(url));
  const missed = [
    ...opened,
    ...[...urls, ...urls.flatMap(prefixesOf)].filter((url) => !isCovered(url)),
  ];
  if (!missed.length) return [];
  return stepAt(
    source,
    matcher,
    `the matcher keeps the proxy from ${[...new Set(missed)].slice(0, 3).join(', ')}. Write matcher: '/((?!_next/).*)', and limit your own code to its paths with an if on ${RESOLVED}`,
    { urgency: opened.length ? 'guard' : 'first' },
  );
}
