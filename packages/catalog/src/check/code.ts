/** The rules that hold the code against the messages. */

import { readFileSync } from 'node:fs';
import {
  closestTo,
  createIdMatcher,
  hintFor,
  keyOfId,
  type Pattern,
  selectIds,
} from '@ftlkit/core';
import { type CompiledAssembly, withResourceIds } from '@ftlkit/core/node';
import { type Candidate, factsOfFile, inspect, positionIn, type Project } from '@ftlkit/project';
import { keysOf } from '../entries/coverage.js';
import { type Finding, findingAt } from './finding.js';
import type { Sources } from './sources.js';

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
  const { files, formatted, keys, calls, openCalls } = sources;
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
  const unused = Object.values(project.assemblies).flatMap((options, at) => {
    if (at ? openCalls.others : openCalls.main) return [];
    const { include } = withResourceIds(project.client, assemblies[at]!, options);
    const named = [
      ...candidates.map(({ pattern }) => pattern),
      ...formatted,
      ...include.filter((pattern) => pattern !== '*'),
    ];
    return unusedIn(assemblies[at]!, createIdMatcher(named));
  });
  return [...unknown, ...unknownKeys, ...lacking, ...unused];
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

function unusedIn(assembly: CompiledAssembly, isUsed: (id: string) => boolean): Finding[] {
  const entries = [...assembly.outlines.values()].flat();
  const referenced = new Set(entries.flatMap(({ references }) => references));
  return [...keysOf(assembly, assembly.defaultLocale).values()]
    .filter(({ id, entry }) => id === entry.keys[0]!.id && !referenced.has(entry.id))
    .filter(({ entry }) => !entry.keys.some(({ id }) => isUsed(id)))
    .map((key) => {
      const message = `No code uses "${key.entry.id}". Remove it, or list it in client.include to keep it.`;
      return findingAt(key, assembly.defaultLocale, {
        severity: 'warning',
        code: 'unused-message',
        message,
      });
    });
}

function adviceOnKey(id: string, messages: object): string {
  const closest = keyOfId(closestTo(id, Object.keys(messages)) ?? '');
  return closest ? `Did you mean "${closest}"?` : 'Add it, or correct the key.';
}
