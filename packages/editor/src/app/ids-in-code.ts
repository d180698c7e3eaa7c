/** Finds the id under the cursor in TypeScript and JavaScript, with the project's reader of code. */

import { missingKeys, readIdUses, realLocales } from '@ftlkit/catalog';
import {
  createResolver,
  factsOfFile,
  findIdUses,
  type IdString,
  type IdUse,
} from '@ftlkit/project';
import type { App } from './app.js';
import type { LiveAssembly } from './live-assembly.js';

/** `offset` is that of the string's opening quote. */
export type IdInCode = Pick<IdString, 'offset' | 'text' | 'id' | 'namespace'>;

const covers = ({ offset, text }: Pick<IdString, 'offset' | 'text'>, cursor: number): boolean =>
  cursor >= offset && cursor <= offset + text.length + 1;

/** The string at `cursor`, if one of the calls gets it as the id of a message that exists. */
const idAmong = (uses: IdUse[], app: App, file: string, cursor: number): IdInCode | undefined =>
  uses
    .flatMap(({ strings }) => strings)
    .find(
      (each) => each.file === file && covers(each, cursor) && app.entriesOf(each.id).length > 0,
    );

const idOfOwnCallAt = (app: App, file: string, cursor: number): IdInCode | undefined =>
  idAmong(findIdUses([file], createResolver(app.project)), app, file, cursor);

/** The string at `cursor`, if it is known to be an id. */
export function idAt(app: App, file: string, cursor: number): IdInCode | undefined {
  const found = idOfOwnCallAt(app, file, cursor);
  if (found || !lookalikeAt(app, file, cursor)) return found;
  // A constant may get to its call in another file, and it takes all of the code to know that.
  return idAmong(readIdUses(app.project).uses, app, file, cursor);
}

/** This also takes a string that is only spelled like an id, since it may reach a call as data. */
export const idOrLookalikeAt = (app: App, file: string, cursor: number): IdInCode | undefined =>
  idOfOwnCallAt(app, file, cursor) ?? lookalikeAt(app, file, cursor);

function lookalikeAt(app: App, file: string, cursor: number): IdInCode | undefined {
  return factsOfFile(file)
    .candidates.map(({ pattern, offset }) => ({ offset, text: pattern, id: pattern }))
    .find((each) => covers(each, cursor) && app.entriesOf(each.id).length > 0);
}

/** A sentence that says which locales lack a message or one of its attributes. */
export function coverageOf(assembly: LiveAssembly, id: string): string {
  const compiled = assembly.current();
  const lacking = realLocales(compiled).filter((locale) =>
    missingKeys(compiled, locale).some((key) => key.id === id || key.entry.id === id),
  );
  return lacking.length ? `Missing in ${lacking.join(', ')}.` : 'No locale lacks it.';
}

export const renameCommand = (id: string, next = 'NEW-ID', assembly = 'default'): string =>
  `npx ftlkit rename ${id.split('.')[0]} ${next}${assembly === 'default' ? '' : ` --assembly ${assembly}`}`;
