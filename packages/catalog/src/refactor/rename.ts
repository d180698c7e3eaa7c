/** Gives a message or term another id: in every locale, in references, in the ledger and in the code. */

import { createIdMatcher, hintFor, idOfKey, keyOfId } from '@ftlkit/core';
import { compileAssemblySync, type CompiledAssembly } from '@ftlkit/core/node';
import {
  type Compiled,
  createResolver,
  findIdUses,
  type IdString,
  type IdUse,
  listAllSources,
  listSources,
  positionIn,
  type Project,
  reachOf,
} from '@ftlkit/project';
import { chunksOf, textOf } from '../history/blobs.js';
import { isStale, Ledger } from '../ledger/ledger.js';
import { openLedgers } from '../ledger/open.js';
import type { Plan } from '../write/plan.js';
import { plannedTexts, refuseBroken, resourcesOf } from './files.js';

/** A place that may mean the old id, and was left as it is. */
export interface Leftover {
  file: string;
  line: number;
  column: number;
  reason: string;
  /** True if a call is known to get the old id from here, and will show it raw. */
  breaks: boolean;
}

export const hasEntry = ({ outlines }: CompiledAssembly, id: string): boolean =>
  [...outlines.values()].some((entries) => entries.some((entry) => entry.id === id));

/** `given` are ids, or keys of next-intl's such as `Cart.title`. */
export function planRename(
  plan: Plan,
  project: Project,
  compiled: Compiled,
  name: string,
  given: [string, string],
): Leftover[] {
  const [assembly, options] = [compiled[name]!, project.assemblies[name]!];
  const isKey = !hasEntry(assembly, given[0]) && hasEntry(assembly, idOfKey(given[0]));
  const [from, to] = given.map((each, at) =>
    isKey || (at && each.includes('.')) ? idOfKey(each) : each,
  ) as [string, string];
  const isAboutEither = (id = ''): boolean => [from, to].includes(id.split('.')[0]!);
  refuseBroken(
    assembly,
    plan.root,
    ({ code, id }) =>
      code === 'encoding' || (/^(syntax|duplicate|limit)$/.test(code) && isAboutEither(id)),
  );
  const resources = resourcesOf(plan, options).map(({ resource }) => resource);
  refuseIds(from, to, given, assembly, project, resources.find((each) => each.entry(to))?.file);

  const ledger = openLedgers(project, { [name]: assembly }, { plan }).get(name);
  const leftovers: Leftover[] = [];
  for (const resource of resources) {
    resource.rename(from, to);
    plan.edit(resource.file, resource.toString(), 'renamed');
  }
  for (const { code, file, line, column, id } of assembly.diagnostics)
    if (
      code === 'syntax' &&
      id &&
      RegExp(`\\{\\s*${from}(?![\\w-])`).test(
        chunksOf(textOf(plan.original(file).bytes)).get(id) ?? '',
      )
    )
      leftovers.push({
        file,
        line,
        column,
        reason: 'this entry does not parse, and may refer to the old id',
        breaks: false,
      });
  if (ledger)
    carryLedger(
      ledger,
      compileAssemblySync({ ...options, outline: true, texts: plannedTexts(plan) }),
      from,
      to,
    );
  if (from.startsWith('-')) return leftovers;
  const isShared = Object.entries(compiled).some(
    ([other, each]) => other !== name && hasEntry(each, from),
  );
  return [...leftovers, ...renameInCode(plan, project, from, to, isShared)];
}

function refuseIds(
  from: string,
  to: string,
  given: string[],
  assembly: CompiledAssembly,
  { client }: Project,
  takenIn: string | undefined,
): void {
  if (!hasEntry(assembly, from))
    throw new Error(
      `There is no message or term "${given[0]}". ${hintFor(from, assembly.bundles.get(assembly.defaultLocale)!.messages) ?? ''}`.trim(),
    );
  if (!/^-?[a-zA-Z][\w-]*$/.test(to))
    throw new Error(
      `"${to}" is no id. An id starts with a letter, and has only letters, digits, - and _.`,
    );
  if (from.startsWith('-') !== to.startsWith('-'))
    throw new Error("A term's id starts with -, and a message's does not. Keep that as it is.");
  if (takenIn) throw new Error(`"${given[1]}" is taken, in ${takenIn}. Choose another id.`);
  for (const list of ['exclude', 'include'] as const) {
    const matches = createIdMatcher(client[list]);
    if (matches(from) && !matches(to))
      throw new Error(
        `client.${list} matches "${from}" and not "${to}". Add the new id to that option first.`,
      );
  }
}

/** A new id changes the fingerprint of each entry that refers to it, and must not change any state. */
function carryLedger(before: Ledger, assembly: CompiledAssembly, from: string, to: string): void {
  const states = new Map(
    before.translations.map((each) => [
      `${each.locale} ${each.entry.id === from ? to : each.entry.id}`,
      each,
    ]),
  );
  const after = new Ledger(before.plan, before.assembly, assembly, { roots: [] });
  for (const each of after.translations) {
    const old = states.get(`${each.locale} ${each.entry.id}`)!;
    each.madeFrom = isStale(old) ? old.madeFrom : each.source.fingerprint;
    each.isMachine = old.isMachine;
  }
  after.save();
}

/** The calls in all of an app's code, its tests and stories too, and the files that were read. */
export function readIdUses(project: Project): { files: string[]; uses: IdUse[] } {
  const resolver = createResolver(project);
  const own = [...listAllSources(project.root), ...listSources(project.root)];
  const files = [...new Set([...own, ...reachOf(own, resolver).files])].filter(
    (file) => !/\.d\.ts$|[\\/]node_modules[\\/]/.test(file),
  );
  return { files, uses: findIdUses(files, resolver) };
}

/** `isShared`: another assembly has the id too, so no call is certain to mean this one. */
function renameInCode(
  plan: Plan,
  project: Project,
  from: string,
  to: string,
  isShared: boolean,
): Leftover[] {
  const { files, uses } = readIdUses(project);
  const isOld = (id: string): boolean => id.split('.')[0] === from;
  const strings = uses.flatMap((use) => use.strings);
  const leftovers = new Map<string, Leftover>();
  const leave = (file: string, offset: number, reason: string, breaks: boolean): void => {
    const place = `${file}:${offset}`;
    if (!leftovers.has(place))
      leftovers.set(place, {
        file,
        ...positionIn(plan.original(file).text, offset),
        reason,
        breaks,
      });
  };

  const edits = new Map<string, IdString & { next: string }>();
  for (const string of strings.filter(({ id }) => isOld(id))) {
    const { file, offset, text, namespace, isOnlyId } = string;
    const next = namespace === undefined ? to + text.slice(from.length) : keyBelow(namespace, to);
    const isQuoted =
      RegExp(`^["'\`]`).test(plan.read(file)[offset] ?? '') &&
      plan.read(file).startsWith(text, offset + 1);
    const isAlone = strings.every(
      (other) => other.file !== file || other.offset !== offset || isOld(other.id),
    );
    if (isShared)
      leave(
        file,
        offset,
        'another assembly has this id too: rename it if it means this one',
        false,
      );
    else if (!next)
      leave(
        file,
        offset,
        `the new key is not below the namespace "${namespace}": change the call`,
        true,
      );
    else if (!isOnlyId || !isQuoted || !isAlone)
      leave(
        file,
        offset,
        'this becomes the id, but the code may also use it as something else',
        true,
      );
    else edits.set(`${file}:${offset}`, { ...string, next });
  }
  for (const { file, offset, patterns } of uses) {
    const matches = createIdMatcher(patterns.filter((pattern) => pattern.includes('*')));
    if (matches(from) && !matches(to))
      leave(file, offset, 'this call puts its id together, and may still make the old one', true);
  }
  const names = [from, keyOfId(from) ?? from].map((each) =>
    each.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
  );
  const lookalike = RegExp(`["'\`](${names.join('|')})(\\.[\\w-]+)?["'\`]`, 'g');
  for (const file of files)
    for (const { index } of plan.original(file).text.matchAll(lookalike))
      if (!edits.has(`${file}:${index}`))
        leave(file, index, 'this string looks the same, but is not known to be an id', false);

  for (const { file, offset, text, next } of [...edits.values()].toSorted(
    (a, b) => b.offset - a.offset,
  )) {
    const code = plan.read(file);
    plan.edit(
      file,
      code.slice(0, offset + 1) + next + code.slice(offset + 1 + text.length),
      'renamed',
    );
  }
  return [...leftovers.values()];
}

/** The key that names an id from inside a namespace, if it lies there and needs no escaping. */
function keyBelow(namespace: string, id: string): string | undefined {
  const [key, start] = [keyOfId(id), namespace && `${namespace}.`];
  return key?.startsWith(start) && !/["'`\\$\p{Cc}]/u.test(key)
    ? key.slice(start.length)
    : undefined;
}
