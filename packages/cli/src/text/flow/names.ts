/** Follows a value into the names that it is given, and on to where those are mentioned or imported. */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, type Binding, keyOf, RESULT } from '@ftlkit/project';
import { isRouteFile } from '../component.js';
import { isShownMetadata } from '../sinks.js';
import {
  ANY_FIELD,
  AWAITED,
  endsAs,
  type Here,
  joinedBy,
  movesTo,
  type Step,
  typedAs,
} from './steps.js';

/** A value is given to a name, or taken apart by a pattern. */
export function intoPattern(here: Here, pattern: Node | null | undefined, path: string[]): Step[] {
  if (!pattern) return [];
  const typed = typedAs(
    here,
    'typeAnnotation' in pattern ? (pattern.typeAnnotation as Node) : undefined,
    path,
  );
  const [head, ...rest] = path;
  switch (pattern.type) {
    case 'Identifier': {
      const binding = here.source.module.findBinding(pattern.name, pattern.start);
      if (!binding) return endsAs(here, 'lost', pattern);
      return [
        ...typed,
        ...toMentions(here, binding, path),
        ...(binding.isExported ? exported(here, pattern.name, path) : []),
      ];
    }
    case 'AssignmentPattern':
      return [...intoPattern(here, pattern.left, path), ...joinedBy(here, [pattern.right], path)];
    case 'ArrayPattern':
      return pattern.elements.flatMap((item, at) => {
        if (item?.type === 'RestElement') return intoPattern(here, item.argument, path);
        return head === ANY_MEMBER || head === `${at}` ? intoPattern(here, item, rest) : [];
      });
    case 'ObjectPattern': {
      const named = pattern.properties.filter(
        (item) =>
          item.type === 'Property' &&
          (item.computed || head === ANY_FIELD || keyOf(item.key, false) === head),
      );
      const others = pattern.properties.find((item) => item.type === 'RestElement');
      return [
        ...typed,
        ...named.flatMap((item) => intoPattern(here, (item as { value: Node }).value, rest)),
        ...(named.length ? [] : intoPattern(here, others?.argument, path)),
      ];
    }
    default:
      return endsAs(here, 'lost', pattern);
  }
}

function toMentions(here: Here, binding: Binding, path: string[]): Step[] {
  return here.source.module.mentionsOf(binding).flatMap(({ node, parent }): Step[] => {
    const around = parent!.node;
    const isWritten = around.type === 'AssignmentExpression' && around.left === node;
    const isDeclared =
      (around.type === 'ExportSpecifier' && around.local !== node) ||
      (around.type.startsWith('TS') && !around.type.endsWith('Expression'));
    return isWritten
      ? joinedBy(here, [around.right], path)
      : isDeclared
        ? []
        : movesTo(here, node, path);
  });
}

export function exported(here: Here, name: string, path: string[]): Step[] {
  const { app, source } = here;
  if (name === 'generateMetadata' && isRouteFile(source))
    return inMetadata(
      here,
      source.program,
      path.filter((step) => step !== RESULT && step !== AWAITED),
    );
  const importers = app
    .importersOf(source.file, name)
    .flatMap((each) =>
      toMentions({ ...here, source: each.source }, each.binding, [...each.path, ...path]),
    );
  // Next itself reads what a route exports, and another package may import anything.
  const isReadByOthers =
    app.isImportedOpaquely(source.file) ||
    !app.files.includes(source.file) ||
    (name === 'default' && !importers.length);
  return isReadByOthers ? [...importers, ...endsAs(here, 'lost', source.program)] : importers;
}

export function inMetadata(here: Here, node: Node, path: string[]): Step[] {
  return isShownMetadata(path) ? [{ kind: 'shown' }] : endsAs(here, 'lost', node);
}
