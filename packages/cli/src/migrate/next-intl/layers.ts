/** The catalogs as the app's code puts them together, where it spells that out. */

import { sep } from 'node:path';
import type { Node } from 'oxc-parser';
import { describeLocale, findLocale, normalizeLocale } from '@ftlkit/core';
import { definitionOf } from '@ftlkit/project';
import { nameOf, type NodeOf, Source } from '../../edit/source.js';
import { type Catalog, readJson } from '@ftlkit/catalog';
import type { Migration } from '../migration.js';

/** One import of JSON. Of two that have a key, the later wins. */
interface Layer {
  /** The levels that its keys start with. */
  prefix: string[];
  /** By the name of a locale, or one file for all of them. */
  files: Map<string, string> | string;
  /** The tests of the locale that it stands under. */
  conditions: Array<{ locale: string; isMet: boolean }>;
}

interface Context {
  source: Source;
  migration: Migration;
  prefix: string[];
  /** The expressions that led here. */
  followed: Node[];
}

export interface Layered {
  catalogs: Catalog[];
  /** The locale whose messages the others are merged over. */
  base: string | undefined;
}

/** Nothing, unless every part of `messages` can be told without running the code. */
export function readLayers(
  messages: Node,
  source: Source,
  migration: Migration,
): Layered | undefined {
  const layers = layersOf(messages, { source, migration, prefix: [], followed: [] }) ?? [];
  const varying = layers.flatMap(({ files }) => (typeof files === 'string' ? [] : [files]));
  const [widest] = varying.toSorted((a, b) => b.size - a.size);
  const names = [...(widest?.keys() ?? [])];
  // An import that has none of the locales varies by something else, such as a tenant.
  if (!widest || !varying.every((files) => names.some((name) => files.has(name)))) return undefined;

  const tested = layers.flatMap(({ conditions }) => conditions.map(({ locale }) => locale));
  const all = [...new Set([...names, ...tested])];
  /** The locale whose own file it is. */
  const ownerOf = ({ files }: Layer): string | undefined =>
    names.find((name) => varying.some((each) => each.get(name) === files));
  const isBorrowed = (layer: Layer, name: string): boolean => (ownerOf(layer) ?? name) !== name;
  const layersFor = (name: string): Layer[] =>
    layers.filter(({ conditions }) =>
      conditions.every(({ locale, isMet }) => (locale === name) === isMet),
    );
  const borrowed = all.flatMap((name) =>
    layersFor(name).filter((layer) => isBorrowed(layer, name)),
  );
  return {
    catalogs: all.map((name) =>
      catalogOf(
        name,
        layersFor(name).filter((layer) => !isBorrowed(layer, name)),
      ),
    ),
    base: borrowed.map(ownerOf)[0],
  };
}

/** A locale's own module, such as `en/index.ts`, may put its files together. */
export function readIndex(name: string, source: Source, migration: Migration): Catalog | undefined {
  const exported = source.all('ExportDefaultDeclaration')[0]?.declaration;
  const layers = layersOf(exported, { source, migration, prefix: [], followed: [] });
  return layers?.length ? catalogOf(name, layers) : undefined;
}

/** An app may merge each catalog over English, and have German as its default. */
export function fallbacksTo(
  base: string | undefined,
  defaultLocale: string,
  catalogs: Catalog[],
): Record<string, string[]> | undefined {
  const found = catalogs.find(({ name }) => name === base)?.locale;
  if (!found || findLocale(found, [defaultLocale])) return undefined;
  const others = catalogs.filter(({ locale }) => locale !== found);
  return Object.fromEntries(others.map(({ locale }) => [locale, [found]]));
}

function catalogOf(name: string, layers: Layer[]): Catalog {
  const parts = layers.flatMap(({ prefix, files }) => {
    const file = typeof files === 'string' ? files : files.get(name);
    return file ? { file, prefix } : [];
  });
  return {
    name,
    locale: normalizeLocale(name),
    files: parts.map(({ file }) => file),
    read() {
      const entries = parts.flatMap(({ file, prefix }) => readJson(file, prefix));
      const winners = new Map(entries.map(({ key, file }) => [key, file]));
      return entries.filter(({ key, file }) => winners.get(key) === file);
    },
  };
}

function layersOf(node: Node | null | undefined, context: Context): Layer[] | undefined {
  switch (node?.type) {
    case 'AwaitExpression':
      return layersOf(node.argument, context);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return layersOf(node.expression, context);
    case 'MemberExpression':
      return nameOf(node.property) === 'default' ? layersOf(node.object, context) : undefined;
    case 'ImportExpression':
      return imported(node.source, context);
    case 'Identifier':
      return named(node, context);
    case 'ObjectExpression':
      return joined(node.properties.map((item) => layersOfField(item, context)));
    case 'CallExpression':
      return layersOfCall(node, context);
    case 'ConditionalExpression':
      return layersOfChoice(node, context);
    default:
      return undefined;
  }
}

const joined = (parts: Array<Layer[] | undefined>): Layer[] | undefined =>
  parts.every((part) => !!part) ? parts.flat() : undefined;

function layersOfField(
  item: NodeOf<'ObjectExpression'>['properties'][number],
  context: Context,
): Layer[] | undefined {
  if (item.type === 'SpreadElement') return layersOf(item.argument, context);
  const key = item.computed ? undefined : nameOf(item.key);
  return key ? layersOf(item.value, { ...context, prefix: [...context.prefix, key] }) : undefined;
}

/** Only a choice by the locale can be followed, as in `locale === 'en' ? english : own`. */
function layersOfChoice(
  { test, consequent, alternate }: NodeOf<'ConditionalExpression'>,
  context: Context,
): Layer[] | undefined {
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const locale = context.migration.constantOf(test.right, context.source);
  if (typeof locale !== 'string' || !/locale|lang/i.test(nameOf(test.left) ?? '')) return undefined;
  const under = (branch: Node, isMet: boolean): Layer[] | undefined =>
    layersOf(branch, context)?.map((layer) => ({
      ...layer,
      conditions: [...layer.conditions, { locale, isMet }],
    }));
  const isEquality = test.operator.startsWith('=');
  return joined([under(consequent, isEquality), under(alternate, !isEquality)]);
}

const MERGES = /^[\w.]*(merge|assign)[\w.]*$/i;
const LATER_WINS = /^(Object\.assign|(\w+\.)?(deep_?)?merge(Deep)?(\.all)?)$/i;

function layersOfCall(call: NodeOf<'CallExpression'>, context: Context): Layer[] | undefined {
  const { callee, arguments: given } = call;
  if (callee.type === 'MemberExpression') {
    const [callback] = given;
    const body = callback?.type === 'ArrowFunctionExpression' && callback.body;
    const takesDefault =
      body && body.type === 'MemberExpression' && nameOf(body.property) === 'default';
    if (nameOf(callee.property) === 'catch' || (nameOf(callee.property) === 'then' && takesDefault))
      return layersOf(callee.object, context);
  }
  const name = context.source.textOf(callee);
  if (!MERGES.test(name)) return undefined;
  const parts = given[0]?.type === 'ArrayExpression' ? given[0].elements : given;
  const layers = joined(parts.map((part) => layersOf(part, context)));
  if (!layers || LATER_WINS.test(name)) return layers;
  // In whichever order the app's own function takes them, another locale's file is the fallback.
  const own = layers.find(({ files }) => typeof files !== 'string');
  const files: unknown[] = own ? [own.files, ...(own.files as Map<string, string>).values()] : [];
  return layers.every((layer) => files.includes(layer.files)) ? layers : undefined;
}

function named(name: NodeOf<'Identifier'>, outer: Context): Layer[] | undefined {
  const { source, migration, followed } = outer;
  const { module } = source;
  const found = definitionOf(name, module, migration.reader);
  if (found.kind !== 'written' || followed.includes(found.node)) return undefined;
  const { file } = found.module;
  if (file.endsWith('.json'))
    return found.path.length ? undefined : [{ prefix: outer.prefix, files: file, conditions: [] }];
  const inner = found.module === module ? source : new Source(file, found.module.source);
  const context = { ...outer, source: inner, followed: [...followed, found.node] };
  return layersOf(partAt(found.node, found.path, inner), context);
}

/** What a pattern takes out of a value, as `{ default: name }` and `[name] = await Promise.all([…])` do. */
function partAt(
  value: Node | null | undefined,
  [step, ...rest]: string[],
  source: Source,
): Node | undefined {
  if (!value || step === undefined) return value ?? undefined;
  if (step === 'default') return partAt(value, rest, source);
  const call = value.type === 'AwaitExpression' ? value.argument : undefined;
  if (call?.type !== 'CallExpression' || source.textOf(call.callee) !== 'Promise.all')
    return undefined;
  const [list] = call.arguments;
  return list?.type === 'ArrayExpression'
    ? partAt(list.elements[Number(step)], rest, source)
    : undefined;
}

/** With `*` for each part that is no constant. */
export function patternOf(path: Node, source: Source, migration: Migration): string {
  const textOf = (node: Node): string => {
    const value = migration.constantOf(node, source);
    return typeof value === 'string' ? value : '*';
  };
  if (path.type !== 'TemplateLiteral') return textOf(path);
  return String.raw(
    { raw: path.quasis.map(({ value }) => value.raw) },
    ...path.expressions.map(textOf),
  );
}

function imported(path: Node, { source, migration, prefix }: Context): Layer[] | undefined {
  const pattern = patternOf(path, source, migration);
  const [head, tail, more] = pattern.split('*');
  if (!pattern.endsWith('.json') || more !== undefined) return undefined;
  const found = migration.resolver.resolve(pattern, source.file, 'server') ?? [];
  if (tail === undefined)
    return found[0] ? [{ prefix, files: found[0], conditions: [] }] : undefined;

  // The bundler's pattern also takes files in deeper folders.
  const depth = Math.min(...found.map((file) => file.split(sep).length));
  const start = head!.split('/').at(-1)!.length;
  const entries = found
    .filter((file) => file.split(sep).length === depth)
    .map((file) => [file.slice(0, -tail.length).split(sep).at(-1)!.slice(start), file] as const)
    .filter(([name]) => describeLocale(name));
  return [{ prefix, files: new Map(entries.toSorted()), conditions: [] }];
}
