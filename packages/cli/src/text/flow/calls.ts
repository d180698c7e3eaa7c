/** Follows a value through members, calls and elements. */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, keyOf, RESULT } from '@ftlkit/project';
import { attributeOf, nameOf, type NodeOf } from '../../edit/source.js';
import type { Spot } from '../app.js';
import { isLiteral, tagNameOf } from '../elements.js';
import { fateInProps, isShownByCall } from '../sinks.js';
import { intoPattern } from './names.js';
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

const WITH_CALLBACK =
  /^(map|flatMap|forEach|filter|find|findLast|findIndex|some|every|sort|toSorted)$/;
const KEEPS_ELEMENTS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;

export function throughMember(
  here: Here,
  member: NodeOf<'MemberExpression'>,
  path: string[],
): Step[] {
  const [head, ...rest] = path;
  const [key, call] = [keyOf(member.property, member.computed), here.source.parentOf(member)];
  // A part or another case of a text is still that text.
  if (
    !head &&
    /^(charAt|slice|trim|to(Upper|Lower)Case)$/.test(key ?? '') &&
    call.type === 'CallExpression'
  )
    return movesTo(here, call, path);
  if (!head) return key === 'props' ? [] : endsAs(here, 'data', member);
  if (head === RESULT || head === AWAITED)
    return key === 'displayName' ? [] : endsAs(here, 'lost', member);
  if (call.type === 'AssignmentExpression' && call.left === member)
    return key === head ? joinedBy(here, [call.right], rest) : [];
  if (head !== ANY_MEMBER) {
    if (key !== undefined)
      return key === head || head === ANY_FIELD ? movesTo(here, member, rest) : [];
    return [
      ...movesTo(here, member, rest),
      ...joinedBy(here, [member.object], [ANY_FIELD, ...rest]),
      { kind: 'optional' },
    ];
  }
  if (key === 'length') return [];
  if (key === undefined || /^\d+$/.test(key))
    return [
      ...movesTo(here, member, rest),
      ...(rest.length ? [] : [{ kind: 'optional' } as const]),
    ];
  if (call.type !== 'CallExpression' || call.callee !== member) return endsAs(here, 'lost', member);
  if (/^(includes|indexOf|join)$/.test(key)) return endsAs(here, 'data', call);
  const [callback] = call.arguments;
  const target =
    WITH_CALLBACK.test(key) && callback && nameOf(callback) !== 'Boolean'
      ? (here.app.functionOf({ source: here.source, node: callback }) ?? 'lost')
      : undefined;
  if (target === 'lost' || !(WITH_CALLBACK.test(key) || KEEPS_ELEMENTS.test(key) || key === 'at'))
    return endsAs(here, 'lost', call);
  const parameters = target?.node.params.slice(0, /sort/i.test(key) ? 2 : 1) ?? [];
  return [
    ...parameters.flatMap((parameter) =>
      intoPattern({ ...here, source: target!.source }, parameter, rest),
    ),
    ...(target && target.node !== callback
      ? [{ kind: 'enters', target, index: 0, path: rest } as const]
      : []),
    ...(KEEPS_ELEMENTS.test(key)
      ? movesTo(here, call, path)
      : /^(find|findLast|at)$/.test(key)
        ? movesTo(here, call, rest)
        : []),
  ];
}

export function throughCall(
  here: Here,
  call: NodeOf<'CallExpression'>,
  node: Node,
  path: string[],
): Step[] {
  const { app, source } = here;
  const [head, ...rest] = path;
  if (call.callee === node)
    return head === RESULT ? movesTo(here, call, rest) : endsAs(here, 'lost', call);
  const [index, callee] = [call.arguments.indexOf(node as never), { source, node: call.callee }];
  if (isShownByCall(callee, index, path, app)) return [{ kind: 'shown' }];
  const name = source.textOf(call.callee).replace(/^React\./, '');
  const method = call.callee.type === 'MemberExpression' ? nameOf(call.callee.property) : undefined;
  if (/^(useCallback|Object\.freeze)$/.test(name)) return movesTo(here, call, path);
  if (/^(Boolean|isValidElement|Object\.keys)$/.test(name)) return [];
  // Base UI, which shadcn/ui builds on, renders an element from props with these two.
  if (name === 'mergeProps' && head) return movesTo(here, call, path);
  if (name === 'useRender' && head === 'props')
    return fateInProps(rest, 'div', app) === 'shown'
      ? [{ kind: 'shown' }]
      : endsAs(here, 'lost', call);
  if (name === 'Object.values' && head)
    return [
      ...movesTo(here, call, [ANY_MEMBER, ...rest]),
      ...joinedBy(here, [node], [ANY_FIELD, ...rest]),
    ];
  if (head === RESULT && name === 'useMemo')
    return [...movesTo(here, call, rest), ...typedAs(here, call.typeArguments?.params[0], rest)];
  if (head === RESULT && method === 'map') return movesTo(here, call, [ANY_MEMBER, ...rest]);
  if (head === RESULT && method === 'flatMap')
    return movesTo(here, call, rest[0] === ANY_MEMBER ? rest : [ANY_MEMBER, ...rest]);

  // State is followed only as a string, since what else is set into it cannot be told.
  const setter =
    call.callee.type === 'Identifier' ? source.module.findBinding(name, call.start) : undefined;
  const state =
    name === 'useState'
      ? call
      : setter?.path[0] === '1' && setter.origin?.type === 'CallExpression' && setter.origin;
  if (state && /^(React\.)?useState$/.test(source.textOf(state.callee)))
    return [
      ...movesTo(here, state, ['0', ...(head === RESULT ? rest : path)]),
      ...joinedBy(here, [call.callee], path),
    ];

  const target = app.functionOf(callee);
  if (!target || target.node.params.some(({ type }) => type === 'RestElement'))
    return endsAs(here, 'lost', call);
  return [
    ...intoPattern({ ...here, source: target.source }, target.node.params[index], path),
    { kind: 'enters', target, index, path },
  ];
}

/** `path` starts with the name of a prop. */
export function intoElement(here: Here, opening: Node, path: string[]): Step[] {
  const { app, source } = here;
  const element = source.parentOf(opening) as NodeOf<'JSXElement'>;
  const tag = tagNameOf(source, element);
  if (path.join() === 'key') return [{ kind: 'inspected' }];
  const isValue =
    tag === 'textarea' || (tag === 'option' && !attributeOf(element.openingElement, 'value'));
  if (path[0] === 'children' && (isValue || isLiteral(source, element)))
    return endsAs(here, 'data', element);
  if (path.length === 1 && app.options.props?.includes(path[0]!)) return [{ kind: 'shown' }];
  const target = /^[a-z][\w-]*$/.test(tag)
    ? undefined
    : app.functionOf({ source, node: element.openingElement.name });
  if (target) {
    const steps = intoPattern({ ...here, source: target.source }, target.node.params[0], path);
    return [
      ...steps,
      ...typedAs({ ...here, source: target.source }, propsTypeOf(target), path),
      { kind: 'enters', target, index: 0, path },
    ];
  }
  const fate = fateInProps(path, tag, app);
  // An installed component wants strings in its lists, and cannot be given messages.
  if (fate === 'shown')
    return [{ kind: 'shown' }, ...(path.length > 1 ? joinedBy(here, [opening], path) : [])];
  return endsAs(here, fate ?? 'lost', opening);
}

/** Finds `Props` in a declaration such as `const Menu: FC<Props> = …`. */
function propsTypeOf({ source, node }: Spot): Node | undefined {
  const holder = source.parentOf(node);
  const type =
    holder.type === 'VariableDeclarator'
      ? (holder.id.typeAnnotation as NodeOf<'TSTypeAnnotation'> | null)?.typeAnnotation
      : undefined;
  return type?.type === 'TSTypeReference' ? type.typeArguments?.params[0] : undefined;
}
