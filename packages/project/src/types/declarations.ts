/** Writes the declarations that fill in `FtlkitAssemblies`, from the default locale's messages. */

import type { CompiledAssembly, EntryOutline } from '@ftlkit/core/node';
import { type Bundle, describeLocale, type Pattern, Tag } from '@ftlkit/core';
import { commentedTypes } from './comments.js';
import { elemNamesOf, inspect, type ValueType } from './inspect.js';

const TYPES: Record<ValueType | 'any', string> = {
  number: 'number | bigint | FtlkitNumber',
  date: 'Date | number | FtlkitDateTime',
  list: 'ReadonlyArray<string | number | bigint | Date | FtlkitNumber | FtlkitDateTime>',
  boolean: 'boolean',
  string: 'string',
  any: 'FtlkitValue',
};

/** By shape, so that @fluent/bundle's classes fit too, and the file needs no import. */
const VALUE_TYPES = [
  'type FtlkitNumber = { value: number | bigint; opts: object; toNumber?: never };',
  'type FtlkitDateTime = { opts: object; toNumber(): number } | { [Symbol.toStringTag]: `Temporal.${string}` };',
  `type FtlkitValue = string | boolean | Date | FtlkitDateTime | ${TYPES.number} | ${TYPES.list};`,
];

/** How a selector that only a translation has begins in JSON. */
const OPTIONAL_VARIABLE = `[${Tag.Optional},"`;

/** Most messages have this type, and a name is much less work for the compiler. */
const PLAIN = { name: 'FtlkitPlainMessage', type: '(vars: {}) => never' };

export function declarationsFor(assemblies: Record<string, CompiledAssembly>): string {
  return [
    '// Written by ftlkit from the .ftl files. Changes to it are lost.',
    '/* eslint-disable */',
    `type ${PLAIN.name} = ${PLAIN.type};`,
    ...VALUE_TYPES,
    'interface FtlkitAssemblies {',
    ...Object.entries(assemblies).flatMap(([name, assembly]) => declareAssembly(name, assembly)),
    '}',
    `interface FtlkitLocales { ${declareLocales(assemblies['default']!)} }`,
    '',
  ].join('\n');
}

/** Without pseudo-locales, so that development and a build agree, and without other folders. */
const declareLocales = ({ locales, chains, defaultLocale }: CompiledAssembly): string =>
  locales
    .filter(
      (name) => chains.get(name)![0] === name && (name === defaultLocale || describeLocale(name)),
    )
    .map((name) => `${JSON.stringify(name)}: true;`)
    .join(' ');

function declareAssembly(name: string, assembly: CompiledAssembly): string[] {
  const outline = assembly.outlines.get(assembly.defaultLocale)!;
  const entries = new Map(outline.map((entry) => [entry.id, entry]));
  const { messages: source } = assembly.bundles.get(assembly.defaultLocale)!;
  const selecting = Array.from(assembly.stored.values(), ({ messages }) =>
    messages.holding(OPTIONAL_VARIABLE),
  ).filter((messages) => Object.keys(messages).length);
  const messages: string[] = [];
  const attributes: string[] = [];

  for (const entry of outline.filter(({ id }) => !id.startsWith('-'))) {
    const doc = docComment(entry);
    const vars = (keys: string[]): string => declareVars(keys, entry, entries, source, selecting);
    const keys = entry.keys.map(({ id }) => id);
    for (const key of keys) {
      const tags = elemNamesOf(source[key] as Pattern).map((tag) => JSON.stringify(tag));
      const type = `(vars: ${vars([key])}) => ${tags.join(' | ') || 'never'}`;
      messages.push(doc, `'${key}': ${type === PLAIN.type ? PLAIN.name : type};`);
    }
    const attributeKeys = keys.filter((key) => key !== entry.id);
    if (attributeKeys.length) {
      const fields = attributeKeys.map((key) => `'${key.split('.')[1]}': string`).join('; ');
      attributes.push(doc, `'${entry.id}': (vars: ${vars(attributeKeys)}) => { ${fields} };`);
    }
  }
  return [
    `  ${JSON.stringify(name)}: {`,
    '    messages: {',
    ...messages.map(indent),
    '    };',
    '    attributes: {',
    ...attributes.map(indent),
    '    };',
    '  };',
  ];
}

const indent = (text: string): string => text.replace(/^/gm, '      ');

function docComment({ source, comment = '' }: EntryOutline): string {
  const prose = comment.replace(/^# ?/gm, '').trim();
  const lines = ['```ftl', source, '```', ...(prose ? [prose] : [])].join('\n');
  // A zero-width space keeps the text from ending the comment or starting a JSDoc tag.
  return `/**\n${lines.replace(/\*(?=\/)|@/g, '$&\u200b').replace(/^/gm, ' * ')}\n */`;
}

function declareVars(
  keys: string[],
  entry: EntryOutline,
  entries: Map<string, EntryOutline>,
  source: Bundle['messages'],
  translations: Array<Bundle['messages']>,
): string {
  const usesIn = (messages: Bundle['messages']) =>
    keys.flatMap((key) => {
      const message = messages[key];
      return Array.isArray(message) ? [...inspect(message).variables] : [];
    });
  const fields = new Map<string, string>();
  const required = usesIn(source);
  const commented = required.length ? commentedTypes(entry, entries) : undefined;
  for (const [name] of required) {
    const used = required.find(([other, use]) => other === name && use.type)?.[1].type;
    const declared = commented?.get(name);
    // Outside DATETIME, a timestamp would be printed as a number.
    const type =
      !used && declared === 'date' ? 'Date | FtlkitDateTime' : TYPES[used ?? declared ?? 'any'];
    fields.set(name, `'${name}': ${type}`);
  }
  for (const [name, use] of translations.flatMap(usesIn)) {
    if (!fields.has(name) && !use.isPrinted) {
      fields.set(name, `'${name}'?: ${TYPES[use.type ?? 'any']}`);
    }
  }
  return fields.size ? `{ ${[...fields.values()].join('; ')} }` : '{}';
}
