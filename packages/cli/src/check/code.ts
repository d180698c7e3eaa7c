/** The rules that hold the code against the messages. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CompiledAssembly } from '@ftlkit/core/node';
import { createIdMatcher, selectIds } from '@ftlkit/core';
import {
  type Candidate,
  createResolver,
  factsOfFile,
  positionIn,
  type Project,
  reachOf,
  SOURCE_FILE,
} from '@ftlkit/project';
import { keysOf } from '../coverage.js';
import { type Finding, findingAt } from './finding.js';

export interface Sources {
  /** Empty if none of the code imports ftlkit, as in a repository of translations. */
  files: string[];
  /** A function of the app's is among these. */
  upperCaseWords: Set<string>;
}

const OUTPUT_FOLDER = /^(dist|build|out|coverage|public)$/;
const NOT_THE_APP = /^(\..*|node_modules|__tests__|.*\.(test|spec|stories|d)\.[cm]?[jt]sx?)$/;

function listSources(folder: string, isRoot: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (NOT_THE_APP.test(entry.name) || (isRoot && OUTPUT_FOLDER.test(entry.name))) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listSources(path, false);
    return entry.isFile() && SOURCE_FILE.test(path) ? path : [];
  });
}

/** The app's own files, and those that they reach in other packages. */
export function readSources(project: Project): Sources {
  const own = listSources(project.root, true);
  const resolver = createResolver(project);
  const files = [...new Set([...own, ...reachOf(own, resolver).files])];
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  return {
    files: texts.some((text) => /['"]ftlkit[/'"]/.test(text)) ? files : [],
    upperCaseWords: new Set(texts.flatMap((text) => text.match(/\b[A-Z][A-Z\d_-]*\b/g) ?? [])),
  };
}

export function checkCode(
  assemblies: CompiledAssembly[],
  { files }: Sources,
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
  const isUsed = createIdMatcher([
    ...patterns,
    ...project.include.filter((pattern) => pattern !== '*'),
  ]);
  return [...unknown, ...assemblies.flatMap((assembly) => unusedIn(assembly, isUsed))];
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
      const message = `No code uses "${key.entry.id}". Remove it, or list it in client.include if its id is computed.`;
      return findingAt(key, assembly.defaultLocale, {
        severity: 'warning',
        code: 'unused-message',
        message,
      });
    });
}
