/** A parsed file, with what it takes to ask what its names stand for. */

import type { Program } from 'oxc-parser';
import { type Bindings, readBindings } from './bindings.js';
import { parseFile } from './parse.js';
import { type Place, placesIn } from './syntax.js';
import { stampOf } from './unsaved.js';

export interface CodeModule extends Bindings {
  file: string;
  source: string;
  program: Program;
  places: Place[];
}

const byProgram = new WeakMap<Program, CodeModule>();

/** Makes a module of code that is parsed already, and may not be on disk in this form. */
export function moduleFrom(file: string, source: string, program: Program): CodeModule {
  if (!byProgram.has(program)) {
    const places = placesIn(program);
    byProgram.set(program, { file, source, program, places, ...readBindings(program, places) });
  }
  return byProgram.get(program)!;
}

const byFile = new Map<string, { stamp: string; module: CodeModule }>();

/** This keeps the file's syntax tree, so it is only for the few files that a trail leads into. */
export function moduleOf(file: string): CodeModule {
  const stamp = stampOf(file);
  if (byFile.get(file)?.stamp !== stamp) {
    const { source, program } = parseFile(file);
    byFile.set(file, { stamp, module: moduleFrom(file, source, program) });
  }
  return byFile.get(file)!.module;
}
