/**
 * Decides what becomes of a string that is not written right in JSX. In a component it can become
 * `ftl()` on the spot. Elsewhere it has to become `msg()`, and each component that takes it out of
 * its data has to format it.
 */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, keyOf, positionIn, posixRelative, unwrap } from '@ftlkit/project';
import { nameOf, stringOf } from '../edit/source.js';
import type { App, Spot } from './app.js';
import { componentAround } from './component.js';
import { stepsFrom } from './flow/follow.js';
import { ANY_FIELD, type Position, type Step } from './flow/steps.js';

export interface Fate {
  isShown: boolean;
  /** The first place that uses it as data, and the first where it cannot be followed. */
  data?: Spot;
  lost?: Spot;
}

/** Strings that reach the same places, and so become messages all together or not at all. */
export interface Group extends Fate {
  strings: Spot[];
  /** The expressions that have to format a message, or for React's `key` to take its id. */
  sites: Array<Spot & { isKey: boolean }>;
  types: Position[];
  isOptional: boolean;
  /** A value that is no string in the code, and reaches the same places. */
  stranger?: Spot;
}

const keyFor = ({ source, node, path }: Position): string =>
  `${source.file} ${node.start} ${node.end} ${node.type} ${path}`;

export class Fates {
  readonly #steps = new Map<string, Step[]>();
  readonly #fates = new Map<string, Fate>();
  /** By position: the group that passes through it. */
  readonly #groups = new Map<string, Group>();
  readonly #merged = new Map<Group, Group>();
  readonly #joins: Array<[Group, Position]> = [];

  constructor(readonly app: App) {}

  #stepsFrom(position: Position): Step[] {
    const key = keyFor(position);
    if (!this.#steps.has(key)) this.#steps.set(key, stepsFrom(this.app, position));
    return this.#steps.get(key)!;
  }

  /** The fate of a value that is a string all the way. */
  ofString(spot: Spot): Fate {
    const start = { ...spot, path: [] };
    if (this.#fates.has(keyFor(start))) return this.#fates.get(keyFor(start))!;
    const fate: Fate = { isShown: false };
    const pending = new Map<string, Position>([[keyFor(start), start]]);
    for (const position of pending.values())
      for (const step of this.#stepsFrom(position)) {
        if (step.kind === 'moves') pending.set(keyFor(step.to), step.to);
        else if (step.kind === 'shown') fate.isShown = true;
        else if (step.kind === 'data' || step.kind === 'lost') fate[step.kind] ??= step.at;
      }
    this.#fates.set(keyFor(start), fate);
    return fate;
  }

  /** Follows strings as messages, and returns their groups. A group may take in strings that were not given. */
  groupsOf(strings: Spot[]): Group[] {
    const started = strings.map((spot) => this.#start(spot));
    for (const [group, other] of this.#joins) this.#cover(group, other, 0);
    return [...new Set(started.map((group) => this.#current(group)))];
  }

  #current(group: Group): Group {
    while (this.#merged.has(group)) group = this.#merged.get(group)!;
    return group;
  }

  merge(one: Group, other: Group): Group {
    const [kept, gone] = [this.#current(one), this.#current(other)].toSorted(
      (a, b) => b.strings.length - a.strings.length,
    ) as [Group, Group];
    if (kept === gone) return kept;
    for (const list of ['strings', 'sites', 'types'] as const)
      (kept[list] as Spot[]).push(...gone[list]);
    for (const flag of ['isShown', 'isOptional'] as const) kept[flag] ||= gone[flag];
    for (const place of ['data', 'lost', 'stranger'] as const) kept[place] ??= gone[place];
    this.#merged.set(gone, kept);
    return kept;
  }

  #start(spot: Spot): Group {
    const start = { ...spot, path: [] };
    if (this.#groups.has(keyFor(start))) return this.#groups.get(keyFor(start))!;
    let group: Group = { strings: [spot], sites: [], types: [], isShown: false, isOptional: false };
    const pending: Position[] = [start];
    for (const position of pending) {
      const known = this.#groups.get(keyFor(position));
      if (known) group = this.merge(group, known);
      else {
        this.#groups.set(keyFor(position), group);
        if (position === start || !this.#takeAsSite(group, position))
          pending.push(...this.#follow(group, position));
      }
    }
    return group;
  }

  /** The first expression in a component that is the message itself formats it. From there on it is a string again. */
  #takeAsSite(group: Group, position: Position): boolean {
    const { source, node, path } = position;
    const parent = source.parentOf(node);
    if (path.length || parent.type === 'ChainExpression' || !componentAround(source, node))
      return false;
    const steps = this.#stepsFrom(position);
    const holder = source.parentOf(parent);
    const isKey =
      parent.type === 'JSXExpressionContainer' &&
      holder.type === 'JSXAttribute' &&
      nameOf(holder.name) === 'key';
    if (steps.length) group.sites.push({ source, node, isKey });
    if (node.type === 'ChainExpression') group.isOptional = true;
    const { isShown, data, lost } = this.ofString(position);
    Object.assign(group, {
      isShown: group.isShown || isShown,
      data: group.data ?? data,
      lost: group.lost ?? lost,
    });
    return true;
  }

  #follow(group: Group, position: Position): Position[] {
    const parent = position.source.parentOf(position.node);
    // Only a string can become part of another string, or be shown without being formatted.
    const wantsString =
      !position.path.length &&
      /^(TemplateLiteral|(Binary|Member)Expression)$/.test(parent.type) &&
      this.#stepsFrom(position).some(({ kind }) => kind === 'moves');
    if (wantsString) group.lost ??= position;
    return this.#stepsFrom(position).flatMap((step) => {
      if (step.kind === 'moves') return step.to;
      if (step.kind === 'data' || step.kind === 'lost') group[step.kind] ??= step.at;
      else if (step.kind === 'shown' || step.kind === 'inspected')
        Object.assign(group, {
          isShown: group.isShown || step.kind === 'shown',
          lost: group.lost ?? position,
        });
      else if (step.kind === 'optional') group.isOptional = true;
      else if (step.kind === 'typed') group.types.push(step.type);
      else if (step.kind === 'joins') this.#joins.push([group, step.other]);
      else if (step.kind === 'enters') this.#joinCallers(group, step);
      return [];
    });
  }

  /** What any other caller passes for the same parameter has to be a message too. */
  #joinCallers(group: Group, { target, index, path }: Step & { kind: 'enters' }): void {
    for (const { source, node } of this.app.callersOf(target.node)) {
      if (node.type === 'CallExpression') {
        if (node.arguments[index])
          this.#joins.push([group, { source, node: node.arguments[index], path }]);
        else group.isOptional = true;
        continue;
      }
      const named = node.attributes.findLast(
        (each) => each.type === 'JSXAttribute' && source.textOf(each.name) === path[0],
      );
      const spreads = node.attributes.flatMap((each) =>
        each.type === 'JSXSpreadAttribute' && each.start > (named?.start ?? 0) ? each.argument : [],
      );
      for (const argument of spreads) this.#joins.push([group, { source, node: argument, path }]);
      if (named && 'value' in named)
        this.#joins.push([group, { source, node: named.value ?? named, path: path.slice(1) }]);
      else if (path[0] === 'children') group.stranger ??= { source, node };
      else if (!spreads.length) group.isOptional = true;
    }
  }

  /** Makes sure that an expression has, at its path, a message of this group or nothing. */
  #cover(given: Group, position: Position, depth: number): void {
    const { source, path } = position;
    const [node, group] = [unwrap(position.node), this.#current(given)];
    const [head, ...rest] = path;
    const cover = (inner: Node, steps = path): void =>
      this.#cover(group, { source, node: inner, path: steps }, depth + 1);
    if (/^(undefined|null|false|''|"")$/.test(source.textOf(node)))
      return void (group.isOptional = true);
    if (!head && (stringOf(node) !== undefined || node.type === 'TemplateLiteral'))
      return void this.merge(group, this.#start({ source, node }));
    if (node.type === 'ConditionalExpression')
      return [node.consequent, node.alternate].forEach((each) => cover(each));
    if (node.type === 'LogicalExpression')
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).forEach((each) =>
        cover(each),
      );
    if (node.type === 'ArrayExpression' && head === ANY_MEMBER)
      return node.elements.forEach(
        (item) =>
          item && (item.type === 'SpreadElement' ? cover(item.argument) : cover(item, rest)),
      );
    if (node.type === 'ObjectExpression' && head) {
      const fits = (key: string | undefined): boolean =>
        key === undefined || key === head || head === ANY_FIELD;
      const last =
        head === ANY_FIELD
          ? -1
          : node.properties.findLastIndex(
              (item) => item.type === 'Property' && keyOf(item.key, item.computed) === head,
            );
      const items = node.properties
        .slice(Math.max(0, last))
        .filter((item) => item.type !== 'Property' || fits(keyOf(item.key, item.computed)));
      if (!items.length) group.isOptional = true;
      return items.forEach((item) =>
        item.type === 'Property' ? cover(item.value, rest) : cover(item.argument),
      );
    }
    const passing = this.#groups.get(keyFor({ source, node, path }));
    if (passing) return void this.merge(group, passing);
    const found = depth < 50 && this.app.definitionOf({ source, node }, path);
    if (found) this.#cover(group, found, depth + 1);
    else group.stranger ??= { source, node };
  }

  placeOf({ source, node }: Spot): string {
    return `${posixRelative(this.app.project.root, source.file)}:${positionIn(source.text, node.start).line}`;
  }
}
