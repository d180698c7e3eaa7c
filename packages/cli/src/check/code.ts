/** The rules that hold the code against the messages. */

import { readFileSync } from 'node:fs';
import { type CompiledAssembly, placeOf, withResourceIds } from '@ftlkit/core/node';
import { createIdMatcher, keyOfId, selectIds } from '@ftlkit/core';
import {
  boundOf,
  type Candidate,
  createResolver,
  factsOfFile,
  listSources,
  positionIn,
  type Project,
  reachOf,
} from '@ftlkit/project';
import { keysOf } from '../coverage.js';
import { type Finding, findingAt } from './finding.js';

export interface Sources {
  /** Empty if none of the code imports ftlkit, as in a repository of translations. */
  files: string[];
  /** A function of the app's is among these. */
  upperCaseWords: Set<string>;
  /** The ids that calls are seen to get. */
  formatted: string[];
  /** Those of them that next-intl's `t` is given. */
  keys: Array<{ id: string; file: string; offset: number }>;
  /** The first call that may get any id, by whether it may be for another assembly than the main one. */
  openCalls: { main?: string; others?: string };
}

/** The app's own files, and those that they reach in other packages. */
export function readSources(project: Project): Sources {
  const own = listSources(project.root);
  const resolver = createResolver(project);
  const files = [...new Set([...own, ...reachOf(own, resolver).files])];
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  const formatted: string[] = [];
  const keys: Sources['keys'] = [];
  const openCalls: Sources['openCalls'] = {};
  files.forEach((file, at) => {
    const { uses, namesAssembly } = factsOfFile(file);
    for (const use of uses) {
      const { patterns, isOpen } = boundOf(use, file, resolver, 'client');
      formatted.push(...patterns.filter((pattern) => pattern !== '*'));
      if (use.translator && !use.translator.isSubtree && !isOpen)
        keys.push(...patterns.map((id) => ({ id, file, offset: use.offset })));
      if (!isOpen) continue;
      const place = placeOf({ file, ...positionIn(texts[at]!, use.offset) }, project.root);
      openCalls.main ??= place;
      if (namesAssembly) openCalls.others ??= place;
    }
  });
  return {
    formatted,
    keys,
    openCalls,
    files: texts.some((text) => /['"]ftlkit[/'"]/.test(text)) ? files : [],
    upperCaseWords: new Set(texts.flatMap((text) => text.match(/\b[A-Z][A-Z\d_-]*\b/g) ?? [])),
  };
}

export function checkCode(
  assemblies: CompiledAssembly[],
  { files, formatted, keys, openCalls }: Sources,
  project: Project,
): Finding[] {
  if (!files.length) return [];
  const messages = Object.assign(
    {},
    ...assemblies.map(({ bundles, defaultLocale }) => bundles.get(defaultLocale)!.messages),
  );
  const unknown = files.flatMap((file) =>
    factsOfFile(file).candidates.flatMap((candidate): Finding[] => {
      const message = whatIsWrong(candidate, messages);
      if (!message) return [];
      const place = positionIn(readFileSync(file, 'utf8'), candidate.offset);
      return [
        { severity: 'error', code: 'unknown-id', message, file, ...place, id: candidate.pattern },
      ];
    }),
  );
  const patterns = files.flatMap((file) =>
    factsOfFile(file).candidates.map(({ pattern }) => pattern),
  );
  const unused = Object.values(project.assemblies).flatMap((options, at) => {
    if (at ? openCalls.others : openCalls.main) return [];
    const { include } = withResourceIds(project.client, assemblies[at]!, options);
    const named = [...patterns, ...formatted, ...include.filter((pattern) => pattern !== '*')];
    return unusedIn(assemblies[at]!, createIdMatcher(named));
  });
  const unknownKeys = keys
    .filter(({ id }) => !id.includes('*') && !Object.hasOwn(messages, id))
    .map(({ id, file, offset }): Finding => {
      const message = `No file of the default locale defines "${id}", for the key "${keyOfId(id)}". Add it, or correct the key.`;
      return {
        severity: 'error',
        code: 'unknown-id',
        message,
        file,
        ...positionIn(readFileSync(file, 'utf8'), offset),
        id,
      };
    });
  return [...unknown, ...unknownKeys, ...unused];
}

function whatIsWrong(
  { pattern, usedBy }: Candidate,
  messages: Record<string, unknown>,
): string | undefined {
  if (!usedBy || usedBy === 'has' || Object.hasOwn(messages, pattern)) return undefined;
  const [found] = selectIds(messages, [pattern]);
  if (!found)
    return `No file of the default locale defines "${pattern}". Add it, or correct the id.`;
  const lacksValue = usedBy === 'format' && !pattern.includes('*');
  return lacksValue
    ? `"${pattern}" has only attributes. Ask for "${found}", or use ftl.attrs().`
    : undefined;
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
