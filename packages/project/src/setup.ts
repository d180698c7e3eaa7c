import { statSync } from 'node:fs';
import { factsOfFile } from './scan/module-facts.js';
import { exportsOf } from './scan/read-links.js';
import type { Project } from './project.js';

const SUFFIXES = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs'];

/** The module that the `setup` option names, and what it exports. */
export function findSetup({ setup }: Project): { file: string; exports: Set<string> } | undefined {
  if (!setup) return undefined;
  const file = SUFFIXES.map((suffix) => setup + suffix).find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (!file) throw new Error(`ftlkit's option "setup" names ${setup}, which does not exist.`);

  const facts = factsOfFile(file);
  const exports = exportsOf(facts);
  const isUseful = ['functions', 'elems', 'onError', 'transform'].some((name) => exports.has(name));
  if (facts.directive || !(isUseful || facts.hasSyntaxError)) {
    throw new Error(
      `${file} must have no 'use client' or 'use server', and export by name any of functions, elems, onError and transform.`,
    );
  }
  return { file, exports };
}
