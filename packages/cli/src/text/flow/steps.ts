/**
 * What can happen to a string on its way through the code. The string may be deep inside a value, so
 * each position has a path: `['[]', 'label']` is the label of any element.
 */

import type { Node } from 'oxc-parser';
import { type Source } from '../../edit/source.js';
import type { App, Spot } from '../app.js';

/** The file that is being read. */
export interface Here {
  app: App;
  source: Source;
}

export interface Position extends Spot {
  path: string[];
}

/** What can happen to a value next. */
export type Step =
  | { kind: 'moves'; to: Position }
  /** `inspected` is harmless as long as the value stays a string: React's `key`, or `typeof`. */
  | { kind: 'shown' | 'inspected' }
  /** It is compared, looked up or computed with, or it goes where it cannot be followed. */
  | { kind: 'data' | 'lost'; at: Spot }
  /** Another value may arrive by the same way. */
  | { kind: 'joins'; other: Position }
  | { kind: 'enters'; target: Spot; index: number; path: string[] }
  | { kind: 'typed'; type: Position }
  /** The value may be missing from here on. */
  | { kind: 'optional' };

export const AWAITED = 'await';
/** Stands for every field of an object that is indexed by a value. */
export const ANY_FIELD = '*';
const MAX_PATH = 12;

export function movesTo(here: Here, node: Node, path: string[]): Step[] {
  return path.length > MAX_PATH
    ? endsAs(here, 'lost', node)
    : [{ kind: 'moves', to: { source: here.source, node, path } }];
}

export function endsAs(here: Here, kind: 'data' | 'lost', node: Node): Step[] {
  return [{ kind, at: { source: here.source, node } }];
}

export function joinedBy(
  here: Here,
  nodes: Array<Node | null | undefined>,
  path: string[],
): Step[] {
  return nodes.flatMap((node) =>
    node ? { kind: 'joins', other: { source: here.source, node, path } } : [],
  );
}

export function typedAs(here: Here, type: Node | null | undefined, path: string[]): Step[] {
  return type ? [{ kind: 'typed', type: { source: here.source, node: type, path } }] : [];
}
