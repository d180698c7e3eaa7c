/** next-intl's request config. It is read, and never run. */

import { dirname, resolve } from 'node:path';
import type { Node } from 'oxc-parser';
import { posixRelative } from '@ftlkit/project';
import { nameOf, type NodeOf, propertyOf, type Source, stringOf } from '../../edit/source.js';
import type { OwnFormats } from '@ftlkit/catalog';
import { isKnown, UNKNOWN } from '@ftlkit/project';
import type { Migration } from '../migration.js';
import { type Layered, readLayers } from './layers.js';

export interface TheirRequest {
  /** Empty if it comes from a package, or is written without `getRequestConfig`. */
  files: string[];
  formats?: OwnFormats;
  layered?: Layered;
  /** What its locale may fall back to, the likeliest first. */
  defaults: unknown[];
}

const WITHOUT_EQUAL: Record<string, string> = {
  onError: 'export onError from the module that the option "setup" names',
  getMessageFallback:
    'it is not called any more: a missing translation shows in the default locale',
  defaultTranslationValues:
    'it is not read any more: pass these values to each call that needs them',
  now: 'it is not read any more: pass the time to relativeTime()',
};

/** Other steps deal with these. */
const CARRIED = /^(locale|messages|timeZone|formats|key|children|load)$/;

/** For a field of the request config, or a prop of a provider. A spread has no `name`. */
export function settleOption(migration: Migration, source: Source, node: Node, name = '...'): void {
  const isCarried = CARRIED.test(name) || (name === 'now' && node.type === 'JSXAttribute');
  migration.accounts.settle(
    { kind: 'option', file: source.file, name },
    isCarried ? 'carried' : 'listed',
  );
  const cure = Object.hasOwn(WITHOUT_EQUAL, name)
    ? WITHOUT_EQUAL[name]
    : 'of these options only locale and timeZone are read now';
  if (!isCarried) migration.leave(source, node, name === '...' ? cure! : `${name}: ${cure}`);
}

/** The objects that its function returns. */
function resultsIn(
  source: Source,
  call: NodeOf<'CallExpression'>,
): Array<NodeOf<'ObjectExpression'>> {
  const isInline = call.arguments[0]?.type.includes('Function');
  return source
    .all('ObjectExpression', isInline ? call : source.program)
    .filter(
      (object) =>
        propertyOf(object, 'messages') ||
        (propertyOf(object, 'locale') && /^(Return|Arrow)/.test(source.parentOf(object).type)),
    );
}

/** `hasSegment`: then the URL gives the locale, and the module stays in use only for a reader's own zone or locale. */
export function carryRequest(migration: Migration, hasSegment: boolean): TheirRequest {
  const found: TheirRequest = { files: [], defaults: [] };
  migration.edit(/getRequestConfig\s*\(/, 'messages', (source) => {
    const [call] = migration.callsTo(source, /^next-intl\/server getRequestConfig$/);
    if (!call) return;
    found.files.push(source.file);
    const results = resultsIn(source, call);
    const valueOf = (name: string): unknown => {
      const values = results
        .flatMap((object) => propertyOf(object, name) ?? [])
        .map((node) => migration.constantOf(node, source));
      return new Set(values.map((value) => JSON.stringify(value))).size > 1 ? UNKNOWN : values[0];
    };
    const [timeZone, formats] = [valueOf('timeZone'), valueOf('formats')];
    if (typeof timeZone === 'string') migration.config.timeZone = timeZone;
    if (isKnown(formats)) found.formats = formats as OwnFormats;
    else
      migration.leave(
        source,
        call,
        'formats is no constant: write the options of each named format where it is used',
      );
    if (migration.isResumed) return;
    found.layered = results
      .flatMap((object) => propertyOf(object, 'messages') ?? [])
      .map((messages) => readLayers(messages, source, migration))
      .find(Boolean);
    const origins = results.flatMap((object) => originsOfLocale(source, object));
    found.defaults = [...origins, source.program]
      .flatMap((origin) => lastResortsIn(origin, source))
      .map((node) => migration.constantOf(node, source));

    for (const item of results.flatMap(({ properties }) => properties))
      settleOption(migration, source, item, 'key' in item ? nameOf(item.key) : undefined);
    if (hasSegment) leaveIfRenamed(migration, source, origins);
    if (hasSegment && asksElsewhere(source, origins))
      migration.leave(
        source,
        call,
        'the locale that this gives now counts only outside [locale]: under it, the URL decides',
      );
    else if (hasSegment && timeZone !== UNKNOWN)
      return migration.leave(
        source,
        call,
        source.all('ExportNamedDeclaration').length
          ? 'nothing calls this any more: you can delete it, and keep what else the file exports'
          : 'nothing reads this file any more: you can delete it',
      );
    const asked = source
      .all('ObjectPattern', call)
      .filter((node) => source.parentOf(node) === call.arguments[0])
      .flatMap(({ properties }): Node[] => properties);
    if (hasSegment && asked.length === 1 && 'key' in asked[0]! && nameOf(asked[0].key) === 'locale')
      migration.leave(source, call, 'this function is not given a locale: use await requestLocale');
    migration.config.request = posixRelative(migration.root, source.file);
    for (const object of results) dropMessages(migration, source, object);
  });
  return found;
}

/** The expression that gives the locale, and all that is written to the names in it. */
function originsOfLocale(source: Source, result: NodeOf<'ObjectExpression'>): Node[] {
  const writes = [
    ...source.all('VariableDeclarator').map(({ id, init }) => [id, init] as const),
    ...source.all('AssignmentExpression').map(({ left, right }) => [left, right] as const),
  ];
  const namesIn = (node: Node): string[] => source.all('Identifier', node).map(({ name }) => name);
  const values = new Set([propertyOf(result, 'locale') ?? []].flat());
  for (const value of values)
    for (const [target, given] of writes)
      if (given && namesIn(target).some((name) => namesIn(value).includes(name))) values.add(given);
  return [...values];
}

/** As the 'en' of `saved ?? 'en'`, of `isKnown ? saved : 'en'` and of `let locale = 'en'`. */
const lastResortsIn = (origin: Node, source: Source): Node[] => [
  origin,
  ...source.all('LogicalExpression', origin).map(({ right }) => right),
  ...source
    .all('ConditionalExpression', origin)
    .toReversed()
    .flatMap((each) => [each.alternate, each.consequent]),
];

/** Whether the locale may come from something that is awaited, such as a cookie or a profile, and not from the URL. */
function asksElsewhere(source: Source, origins: Node[]): boolean {
  const fromUrl = source
    .all('ImportDeclaration')
    .filter((each) => each.source.value === 'next/root-params')
    .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  return origins
    .flatMap((origin) => source.all('AwaitExpression', origin))
    .some(
      ({ argument }) =>
        argument.type === 'CallExpression' &&
        !fromUrl.includes(source.all('Identifier', argument)[0]?.name ?? ''),
    );
}

/** A table may turn the URL's `de` into `de-CH`, for numbers and dates. */
function leaveIfRenamed(migration: Migration, source: Source, origins: Node[]): void {
  const isRenamed = (node: Node): boolean =>
    node.type === 'TemplateLiteral' ||
    (node.type === 'MemberExpression' && node.computed && node.property.type !== 'Literal') ||
    (node.type === 'LogicalExpression' && isRenamed(node.left)) ||
    (node.type === 'ConditionalExpression' &&
      stringOf(node.consequent)?.includes('-') === true &&
      node.test.type === 'BinaryExpression' &&
      !source.textOf(node.test).includes(source.textOf(node.consequent)));
  const renamed = origins.find(isRenamed);
  if (renamed)
    migration.leave(
      source,
      renamed,
      "numbers and dates now follow the URL's locale, not this one: if they differ, give the locale's folder this name, and keep its URLs with routing.prefixes",
    );
}

function dropMessages(
  migration: Migration,
  source: Source,
  object: NodeOf<'ObjectExpression'>,
): void {
  const value = propertyOf(object, 'messages');
  if (!value) return;
  const awaited =
    value.type === 'MemberExpression' &&
    value.object.type === 'AwaitExpression' &&
    value.object.argument;
  if (awaited && awaited.type === 'ImportExpression')
    source.removeItem(source.parentOf(value), object.properties);
  else
    migration.leave(
      source,
      value,
      'these messages are not read any more: remove the code that loads them',
    );
}

/** The folders that the code imports JSON from by a template, as in `../messages/${locale}.json`. Those of the request config come first. */
export const importedFolders = (migration: Migration): string[][] =>
  [/getRequestConfig\s*\(/, /\.json[`'"]/].map((sign) => foldersImportedBy(migration, sign));

function foldersImportedBy(migration: Migration, sign: RegExp): string[] {
  return migration.sourcesWith(sign).flatMap((source) =>
    source.all('ImportExpression').flatMap(({ source: path }) => {
      const start =
        path.type === 'TemplateLiteral' && path.expressions.length
          ? path.quasis[0]!.value.cooked!
          : '';
      if (start.startsWith('.')) return resolve(dirname(source.file), start);
      const [file] =
        (start && migration.resolver.resolve(`${start}*.json`, source.file, 'server')) || [];
      return file ? [dirname(file), dirname(dirname(file))] : [];
    }),
  );
}
