/** Decides how each text is moved, or why it stays. */

import type { Node } from 'oxc-parser';
import { posixRelative } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import type { App } from '../text/app.js';
import { type Component, componentAround, componentOfDefault } from '../text/component.js';
import { tagNameOf } from '../text/elements.js';
import type { Fates, Group } from '../text/fate.js';
import type { Text } from '../text/texts.js';
import { stateOfFtl } from './declare.js';
import { obstacleAt, obstacleInFile } from './obstacles.js';
import type { Surroundings } from './surroundings.js';
import { stringTypesAt } from './types.js';

export interface Move {
  kind: 'move';
  text: Text;
  component: Component | undefined;
  how: 'element' | 'call' | 'message' | 'default';
  /** Whether the spaces at its edges have to go into the message. */
  keepsEdges?: boolean;
  /** Set once the message has one. */
  id?: string;
}

export interface Site {
  kind: 'site';
  node: Node;
  component: Component;
  isKey: boolean;
  isOptional: boolean;
}

export type Edit = Move | Site | { kind: 'type'; node: Node };

/** Edits that are made together or not at all. */
export interface Change {
  texts: Text[];
  edits: Array<[Source, Edit]>;
  /** Why its texts stay. */
  reason?: string;
}

/** React wants a string in these. */
const TAKES_STRING = /^(title|option|textarea)$/;

export class Decider {
  constructor(
    readonly app: App,
    readonly fates: Fates,
    readonly surroundings: Surroundings,
    /** Whether the app's TypeScript will look at the result. */
    readonly isChecked: boolean,
  ) {}

  decide(texts: Text[]): Change[] {
    const grouped = new Map<Group, Text[]>();
    for (const text of texts)
      if (text.group && !grouped.get(text.group)?.push(text)) grouped.set(text.group, [text]);
    return [
      ...texts.filter(({ group }) => !group).map((text) => this.#single(text)),
      ...joinedByTypes(Array.from(grouped, ([group, own]) => this.#group(group, own))),
    ];
  }

  #obstacleIn(source: Source): string | undefined {
    return source.remember(obstacleInFile, () => obstacleInFile(source, this.surroundings));
  }

  #single(text: Text): Change {
    const { source, host, form, pieces } = text;
    const ofDefault = text.role ? componentOfDefault(source, host) : undefined;
    const component = ofDefault ?? componentAround(source, host);
    const tag = tagNameOf(source, host);
    const isText = form !== 'children' || pieces.every(({ kind }) => kind === 'text');
    const state = component && stateOfFtl(source, component);
    const canCall = !!state && state !== 'taken' && !(ofDefault && state === 'has');
    const needsString = !!text.attribute || !!text.role || TAKES_STRING.test(tag);
    // Plain text stays a string. A component may want one, and React updates an only child
    // without touching its node, which a browser's page translator may have replaced.
    const isCall = needsString || (isText && canCall);
    const reason =
      text.obstacle ||
      this.#obstacleIn(source) ||
      obstacleAt(source, text, component, isCall, this.surroundings) ||
      (needsString && !isText && `<${tag}> takes only a string: write its content as a template`) ||
      (isCall &&
        !canCall &&
        (component
          ? 'the name ftl is taken in this component'
          : 'it needs ftl(), and only a function component can call useFtl()'));
    const isOnlyChild =
      'children' in host &&
      host.children.filter((child) => source.textOf(child).trim()).length === 1;
    const how = ofDefault ? 'default' : isCall ? 'call' : 'element';
    const move: Move = {
      kind: 'move',
      text,
      component,
      how,
      keepsEdges: isCall && (needsString || (isOnlyChild && /^[A-Z]/.test(tag))),
    };
    return { texts: [text], edits: [[source, move]], reason: reason || undefined };
  }

  #group(group: Group, texts: Text[]): Change {
    const { app, fates } = this;
    const edits: Change['edits'] = texts.map((text) => [
      text.source,
      { kind: 'move', text, component: undefined, how: 'message' },
    ]);
    const stays = (reason: string): Change => ({ texts, edits, reason });
    if (texts[0]!.obstacle) return stays(texts[0]!.obstacle);
    const crowded = texts.find(({ source }) =>
      source.module.bindings.some(
        ({ identifier, origin }) =>
          'name' in identifier &&
          identifier.name === 'msg' &&
          !(origin?.type === 'Import' && origin.specifier === 'ftlkit'),
      ),
    );
    if (crowded)
      return stays(
        `the name msg is taken in ${posixRelative(app.project.root, crowded.source.file)}`,
      );

    for (const site of group.sites) {
      const { source, node, isKey } = site;
      const component = componentAround(source, node)!;
      const isEvaluatedTwice =
        group.isOptional &&
        source
          .all('CallExpression', node)
          .some(({ callee }) => !/\.(find|at)$/.test(source.textOf(callee)));
      const obstacle =
        this.#obstacleIn(source) ??
        (stateOfFtl(source, component) === 'taken'
          ? 'the name ftl is taken'
          : isEvaluatedTwice && 'the call may give nothing');
      if (obstacle) return stays(`it is shown at ${fates.placeOf(site)}, where ${obstacle}`);
      edits.push([source, { kind: 'site', node, component, isKey, isOptional: group.isOptional }]);
    }

    const types = group.types.flatMap((type) => stringTypesAt(app, type));
    const isShared = types.some(
      (type) =>
        !type ||
        !texts.some(({ source }) => source === type.source) ||
        isExported(type.source, type.node),
    );
    if (isShared && !this.isChecked)
      return stays(
        'its type has to become Message, and TypeScript is not installed to check that: install it, or use msg() by hand',
      );
    for (const type of types)
      if (type) edits.push([type.source, { kind: 'type', node: type.node }]);
    return { texts, edits };
  }
}

const isExported = (source: Source, node: Node): boolean =>
  node !== source.program &&
  ((/^TS(Interface|TypeAlias)Declaration$/.test(node.type) &&
    source.parentOf(node) !== source.program) ||
    isExported(source, source.parentOf(node)));

/** Groups that change the same field's type stand and fall together. */
function joinedByTypes(changes: Change[]): Change[] {
  const byType = new Map<Node, Change>();
  const joined = new Set(changes);
  for (const change of changes) {
    const typesOf = ({ edits }: Change): Node[] =>
      edits.flatMap(([, edit]) => (edit.kind === 'type' ? edit.node : []));
    for (const other of new Set(typesOf(change).flatMap((node) => byType.get(node) ?? []))) {
      joined.delete(other);
      change.texts.push(...other.texts);
      change.edits.push(...other.edits);
    }
    for (const node of typesOf(change)) byType.set(node, change);
    const seen = new Set<Node>();
    change.edits = change.edits.filter(
      ([, edit]) => edit.kind !== 'type' || (!seen.has(edit.node) && seen.add(edit.node)),
    );
  }
  return [...joined];
}
