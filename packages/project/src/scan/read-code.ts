/** Finds in a module's code what may be a message id, and what else bears on slices. */

import type { Program } from 'oxc-parser';
import { readBindings } from './bindings.js';
import { type DynamicImport, dynamicImportsAt } from './read-dynamic-imports.js';
import { MAY_TRANSLATE } from './translators.js';
import type { Method } from './calls.js';
import { noUses, readUses, type Uses } from './read-uses.js';
import { isConcatenation, type Place, placesIn, textOf } from './syntax.js';

/** An id, or a pattern with `*` for each part of a template that is not known. */
export interface Candidate {
  pattern: string;
  offset: number;
  /** The call that it is the id of, if it is written right there. */
  usedBy?: Method;
}

export interface CodeFacts extends Omit<Uses, 'direct'> {
  candidates: Candidate[];
  dynamicImports: DynamicImport[];
}

const ID = /^[a-z][\w-]*(\.[a-z][\w-]*)?$/i;
const ID_OR_PATTERN = /^[a-z*][\w*-]*(\.[a-z*][\w*-]*)?$/i;

/** `${a}-${b}` would fit much of any catalog, and tells nothing. */
export const isIdPattern = (pattern: string, letters = 1): boolean =>
  ID_OR_PATTERN.test(pattern) && pattern.replace(/[^a-z]/gi, '').length >= letters;

export function readCode(program: Program, source: string, isData: boolean): CodeFacts {
  const places = placesIn(program);
  const mayName = !isData && (/ftl|FluentProvider/i.test(source) || MAY_TRANSLATE.test(source));
  const { direct, ...facts } = mayName
    ? readUses(places, readBindings(program, places), source)
    : noUses();
  const ids = new Set(facts.uses.flatMap(({ texts }) => texts.map(({ offset }) => offset)));

  const candidates = places.flatMap((place): Candidate | [] => {
    const { node } = place;
    const pattern = isWhole(place, isData) ? textOf(node) : undefined;
    if (!pattern) return [];
    const usedBy = direct.get(node.start);
    const isTemplate = node.type !== 'Literal' && pattern.includes('*');
    // `${seconds}s` is hardly ever an id.
    const fits = isTemplate ? isIdPattern(pattern, ids.has(node.start) ? 1 : 3) : ID.test(pattern);
    return fits ? { pattern, offset: node.start, usedBy } : [];
  });
  return {
    ...facts,
    candidates,
    dynamicImports: places.flatMap(({ node }) => dynamicImportsAt(node)),
  };
}

/** Not a part of a concatenation, and not a field name of data. */
const isWhole = ({ node, parent }: Place, isData: boolean): boolean =>
  !isConcatenation(parent?.node) &&
  !(isData && parent?.node.type === 'Property' && parent.node.key === node);
