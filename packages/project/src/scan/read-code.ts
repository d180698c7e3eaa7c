/** Finds in a module's code what may be a message id, and what else bears on slices. */

import type { Program } from 'oxc-parser';
import { readBindings } from './bindings.js';
import { type DynamicImport, dynamicImportsAt } from './read-dynamic-imports.js';
import { MAY_TRANSLATE, readTranslators } from './read-translators.js';
import { type Method, noUses, readUses, type Uses } from './read-uses.js';
import { isConcatenation, type Place, placesIn, textOf } from './syntax.js';

/** An id, or a pattern with `*` for each part of a template that is not known. */
export interface Candidate {
  pattern: string;
  offset: number;
  /** The call that it is the id of, if it is written right there. */
  usedBy?: Method;
  /** Whether it is formatted in this module, and goes nowhere else. */
  isConsumed?: boolean;
}

export interface CodeFacts extends Omit<Uses, 'direct' | 'consumed'> {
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
  const [mayFormat, mayTranslate] = [/ftl|FluentProvider/i, MAY_TRANSLATE].map(
    (sign) => !isData && sign.test(source),
  );
  const findBinding = mayFormat || mayTranslate ? readBindings(program, places) : () => undefined;
  const { direct, consumed, ...facts } = mayFormat
    ? readUses(places, findBinding, {
        node: /['"]ftlkit(\/node)?['"]/.test(source),
        fluentReact: source.includes('ftlkit/compat/fluent-react'),
      })
    : noUses();
  if (mayTranslate) facts.uses.push(...readTranslators(places, findBinding));

  const candidates = places.flatMap((place): Candidate | [] => {
    const { node } = place;
    const pattern = isWhole(place, isData) ? textOf(node) : undefined;
    if (!pattern) return [];
    const [usedBy, isConsumed] = [direct.get(node.start), consumed.has(node.start)];
    const isTemplate = node.type !== 'Literal' && pattern.includes('*');
    // `${seconds}s` is hardly ever an id.
    const fits = isTemplate ? isIdPattern(pattern, isConsumed ? 1 : 3) : ID.test(pattern);
    return fits ? { pattern, offset: node.start, usedBy, isConsumed } : [];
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
