/** The rules that hold the code against the messages. */

import { readFileSync } from 'node:fs';
import {
  closestTo,
  hintFor,
  keyOfId,
  type Pattern,
  type Select,
  selectIds,
  Tag,
} from '@ftlkit/core';
import type { CompiledAssembly } from '@ftlkit/core/node';
import {
  type Candidate,
  factsOfFile,
  inspect,
  PLURAL_CATEGORIES,
  positionIn,
  type Project,
} from '@ftlkit/project';
import { keysOf, realLocales } from '../entries/coverage.js';
import { type Finding, findingAt } from './finding.js';
import type { Sources } from './sources.js';
import { findUnused } from './unused.js';

type Messages = Record<string, Pattern>;

const errorAt = (
  { file, offset }: { file: string; offset: number },
  code: string,
  id: string,
  message: string,
): Finding => ({
  severity: 'error',
  code,
  message,
  file,
  ...positionIn(readFileSync(file, 'utf8'), offset),
  id,
});

export function checkCode(
  assemblies: CompiledAssembly[],
  sources: Sources,
  project: Project,
): Finding[] {
  const { files, keys, calls } = sources;
  if (!files.length) return [];
  const catalogs = assemblies.map(
    ({ bundles, defaultLocale }) => bundles.get(defaultLocale)!.messages as Messages,
  );
  const messages: Messages = Object.assign({}, ...catalogs);
  const candidates = files.flatMap((file) =>
    factsOfFile(file).candidates.map((each) => ({ ...each, file })),
  );

  const unknown = candidates.flatMap((candidate) => {
    const message = whatIsWrong(candidate, messages);
    return message ? errorAt(candidate, 'unknown-id', candidate.pattern, message) : [];
  });
  const unknownKeys = keys
    .filter(({ id }) => !id.includes('*') && !Object.hasOwn(messages, id))
    .map((key) =>
      errorAt(
        key,
        'unknown-id',
        key.id,
        `No file of the default locale defines "${key.id}", for the key "${keyOfId(key.id)}". ${adviceOnKey(key.id, messages)}`,
      ),
    );
  const lacking = calls.flatMap((call) => {
    // The call may be for any of the assemblies that have this id.
    const problems = catalogs
      .filter((each) => Object.hasOwn(each, call.id))
      .map((each) => whatIsLacking(call, each[call.id]!));
    return problems.length && problems.every(Boolean)
      ? errorAt(call, 'missing-variable', call.id, problems[0]!)
      : [];
  });
  const uncounted = sources.textCalls.flatMap((call) =>
    assemblies.flatMap((assembly) => pluralsOfText(call, assembly)),
  );
  const unused = Object.keys(project.assemblies).flatMap((name, at) =>
    findUnused(name, assemblies[at]!, sources, project).map(({ entry, isCertain }) => {
      const key = { ...entry, entry };
      const [code, cure] = [
        isCertain ? 'unused-message' : 'probably-unused',
        'Remove it, or list it in client.include to keep it.',
      ] as const;
      const message = isCertain
        ? `No code uses "${entry.id}". ${cure}`
        : `"${entry.id}" is nowhere in the code, so it is unused unless it comes from data. ${cure}`;
      return findingAt(key, assemblies[at]!.defaultLocale, { severity: 'warning', code, message });
    }),
  );
  return [...unknown, ...unknownKeys, ...lacking, ...uncounted, ...unused];
}

function pluralsOfText(call: Sources['textCalls'][number], assembly: CompiledAssembly): Finding[] {
  return call.ids.flatMap((id) =>
    call.names.flatMap((name) => {
      const counts = ([, selector, keys, , fallback]: Select): boolean =>
        (selector === name || (selector[0] === Tag.Optional && selector[1] === name)) &&
        keys.some((key, at) => at !== fallback && PLURAL_CATEGORIES.includes(`${key}`)) &&
        keys.every((key) => typeof key === 'number' || PLURAL_CATEGORIES.includes(key));
      const locales = realLocales(assembly).filter(
        (locale) =>
          keysOf(assembly, locale).has(id) &&
          inspect((assembly.bundles.get(locale)!.messages[id] ?? '') as Pattern).selects.some(
            counts,
          ),
      );
      const message = `"${id}" has a plural of $${name} in ${locales.join(', ')}, but this call passes it as JSX or as a string, so the default variant always shows. Write { ${name}: count }, or { ${name}: asJsx(count) } from 'ftlkit/react' to print it as JSX does.`;
      return locales.length ? errorAt(call, 'plural-of-text', id, message) : [];
    }),
  );
}

function whatIsWrong({ pattern, usedBy }: Candidate, messages: Messages): string | undefined {
  if (!usedBy || usedBy === 'has' || Object.hasOwn(messages, pattern)) return undefined;
  const isPattern = pattern.includes('*');
  if (selectIds(messages, [pattern]).length)
    return usedBy === 'format' && !isPattern ? hintFor(pattern, messages) : undefined;
  return `No file of the default locale defines "${pattern}". ${(!isPattern && hintFor(pattern, messages)) || 'Add it, or correct the id.'}`;
}

function whatIsLacking(
  { id, passed }: Sources['calls'][number],
  message: Pattern,
): string | undefined {
  const wanted = [...inspect(message).variables.keys()];
  const name = wanted.find((each) => !passed.includes(each));
  if (!name) return undefined;
  const similar = closestTo(
    name,
    passed.filter((each) => !wanted.includes(each)),
  );
  return `"${id}" needs $${name}, which this call does not pass. ${similar ? `Did you mean that by "${similar}"?` : 'Pass it.'}`;
}

function adviceOnKey(id: string, messages: object): string {
  const closest = keyOfId(closestTo(id, Object.keys(messages)) ?? '');
  return closest ? `Did you mean "${closest}"?` : 'Add it, or correct the key.';
}
