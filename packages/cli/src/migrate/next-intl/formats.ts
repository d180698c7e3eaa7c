/** Formats have no names at run time, so their options are written where they are used. */

import type { Node } from 'oxc-parser';
import { attributeOf, nameOf, type Source } from '../../edit/source.js';
import { type OwnFormats, STYLES } from '@ftlkit/catalog';
import { isKnown, madeBy, UNKNOWN } from '@ftlkit/project';
import type { Migration } from '../migration.js';
import { codeOf } from '../write-config.js';
import type { TranslatorCall } from './keys.js';
import { PROVIDER } from './providers.js';

/** ICU's `currency` names no currency, so no message can have relied on it. */
const isBuiltIn = (kind: string, name: string): boolean =>
  name !== 'currency' &&
  (kind === 'number' ? name in STYLES.number : kind === 'dateTime' && name in STYLES.date);

/** Adds the formats of providers and of single calls, where a name means one thing in the whole app. */
export function gatherFormats(
  migration: Migration,
  calls: TranslatorCall[],
  ofRequest: OwnFormats = {},
): OwnFormats {
  const all = structuredClone(ofRequest);
  function add(source: Source, node: Node, isForOneCall: boolean): void {
    const value = migration.constantOf(node, source);
    let isCarried = isKnown(value);
    for (const [kind, named] of Object.entries((isCarried && value) || {}))
      for (const [name, options] of Object.entries((named as OwnFormats['number']) ?? {})) {
        const known = (all[kind as keyof OwnFormats] ??= {});
        if (Object.hasOwn(known, name)) isCarried &&= codeOf(known[name]) === codeOf(options);
        else if (isForOneCall && isBuiltIn(kind, name)) isCarried = false;
        else known[name] = options;
      }
    if (!isCarried)
      migration.leave(
        source,
        node,
        'these formats are not read any more: write their options into NUMBER() or DATETIME() in the .ftl files, or pass a value that is formatted already',
      );
  }
  for (const source of migration.sourcesWith(/(NextIntlClient|Intl)Provider[^]*\bformats=/))
    for (const element of source.all('JSXOpeningElement')) {
      const value = PROVIDER.test(migration.exportOf(element.name, source))
        ? attributeOf(element, 'formats')?.value
        : undefined;
      if (value?.type === 'JSXExpressionContainer') add(source, value.expression, false);
    }
  for (const { source, call } of calls) if (call.arguments[2]) add(source, call.arguments[2], true);
  return all;
}

const FORMATTER = /^next-intl(\/server)? (use|get|create)Formatter$/;

const FORMAT_KINDS: Record<string, [kind: keyof OwnFormats, position: number]> = {
  number: ['number', 1],
  dateTime: ['dateTime', 1],
  dateTimeRange: ['dateTime', 2],
  list: ['list', 1],
  displayName: ['displayName', 1],
};

/** `format.number(x, 'precise')` gets the options of that name. */
export function inlineFormats(migration: Migration, formats: OwnFormats): void {
  migration.edit(/\.(number|dateTime|dateTimeRange|list|displayName)\(/, 'formats', (source) => {
    for (const { callee, arguments: values } of source.all('CallExpression')) {
      if (
        callee.type !== 'MemberExpression' ||
        !Object.hasOwn(FORMAT_KINDS, nameOf(callee.property) ?? '')
      )
        continue;
      const [kind, position] = FORMAT_KINDS[nameOf(callee.property)!]!;
      const [given, more] = values.slice(position);
      const name = given && migration.constantOf(given, source);
      const options = typeof name === 'string' ? formats[kind]?.[name] : undefined;
      const made = madeBy(callee.object, source.module);
      const isFormatter = made && FORMATTER.test(migration.exportOf(made.callee, source));
      const mayBeName =
        typeof name === 'string' ||
        (name === UNKNOWN && formats[kind] && given!.type !== 'ObjectExpression');
      if (isFormatter && mayBeName && !options)
        migration.leave(
          source,
          given!,
          'formats have no names any more: if this is a name, write its options here',
        );
      // A formatter may also come as a parameter, but not straight from a package.
      if (!options || migration.exportOf(callee.object, source)) continue;
      const code = codeOf(options, (text) => source.quote(text));
      source.replace(
        { start: given!.start, end: (more ?? given!).end },
        more ? `${code.slice(0, -2)}, ...${source.textOf(more)} }` : code,
      );
    }
  });
}
