/** What the rules need to know of the app's code. */

import { readFileSync } from 'node:fs';
import { placeOf } from '@ftlkit/core/node';
import {
  boundOf,
  createResolver,
  factsOfFile,
  listSources,
  positionIn,
  posixRelative,
  type Project,
  reachOf,
  SOURCE_FILE,
} from '@ftlkit/project';

export interface Sources {
  /** Empty if none of the code imports ftlkit, as in a repository of translations. */
  files: string[];
  /** A function of the app's is among these. */
  upperCaseWords: Set<string>;
  /** The ids that calls are seen to get. */
  formatted: string[];
  /** Those of them that next-intl's `t` is given. */
  keys: Array<{ id: string; file: string; offset: number }>;
  /** The calls that spell out both their id and their variables. */
  calls: Array<{ id: string; passed: string[]; file: string; offset: number }>;
  /** The calls that pass variables as text or as JSX. */
  textCalls: Array<{ ids: string[]; names: string[]; file: string; offset: number }>;
  /** Whether the code uses next-intl's keys. */
  usesKeys: boolean;
  /** Whether a word stands anywhere in the code or its data. */
  mentions(word: string): boolean;
  /** The first call or unread file that may get any id, by whether it may be for another assembly than the main one. */
  openCalls: { main?: string; others?: string };
}

/** The app's own files, and those that they reach in other packages. */
export function readSources(project: Project, own = listSources(project.root)): Sources {
  const resolver = createResolver(project);
  const files = [...new Set([...own, ...reachOf(own, resolver).files])];
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  const formatted: string[] = [];
  const calls: Sources['calls'] = [];
  const keys: Sources['keys'] = [];
  const textCalls: Sources['textCalls'] = [];
  let words: Set<string> | undefined;
  const openCalls: Sources['openCalls'] = {};
  files.forEach((file, at) => {
    const { uses, namesAssembly, hasSyntaxError } = factsOfFile(file);
    if (hasSyntaxError && SOURCE_FILE.test(file)) {
      const place = `${posixRelative(project.root, file)}, which does not parse,`;
      openCalls.main ??= place;
      openCalls.others ??= place;
    }
    for (const use of uses) {
      const { patterns, isOpen } = boundOf(use, file, resolver, 'client');
      formatted.push(...patterns.filter((pattern) => pattern !== '*'));
      if (use.translator && !use.translator.isSubtree && !isOpen)
        keys.push(...patterns.map((id) => ({ id, file, offset: use.offset })));
      if (use.passed && !isOpen && patterns.length === 1)
        calls.push({ id: patterns[0]!, passed: use.passed, file, offset: use.offset });
      if (use.passedAsText?.length)
        textCalls.push({ ids: patterns, names: use.passedAsText, file, offset: use.offset });
      if (!isOpen) continue;
      const place = placeOf({ file, ...positionIn(texts[at]!, use.offset) }, project.root);
      openCalls.main ??= place;
      if (namesAssembly) openCalls.others ??= place;
    }
  });
  return {
    formatted,
    keys,
    calls,
    textCalls,
    usesKeys: texts.some((text) => text.includes('ftlkit/compat/next-intl')),
    mentions: (word) =>
      (words ??= new Set(texts.flatMap((text) => text.match(/[\w-]+/g) ?? []))).has(word),
    openCalls,
    files: texts.some((text) => /['"]ftlkit[/'"]/.test(text)) ? files : [],
    upperCaseWords: new Set(texts.flatMap((text) => text.match(/\b[A-Z][A-Z\d_-]*\b/g) ?? [])),
  };
}
