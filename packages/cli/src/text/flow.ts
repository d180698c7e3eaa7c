/**
 * Follows a string forward through the code, to every place where it ends up. The string may be
 * deep inside a value, so each position has a path: `['[]', 'label']` is the label of any element.
 */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, type Binding, isFunction, keyOf, RESULT } from '@ftlkit/project';
import { attributeOf, nameOf, type NodeOf, type Source } from '../edit/source.js';
import type { App, Spot } from './app.js';
import { isMetadata, isRouteFile } from './component.js';
import { isLiteral, tagNameOf } from './elements.js';
import { fateInProps, isShownByCall, isShownMetadata } from './sinks.js';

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

const AWAITED = 'await';
/** Stands for every field of an object that is indexed by a value. */
export const ANY_FIELD = '*';
const MAX_PATH = 12;
const WITH_CALLBACK =
  /^(map|flatMap|forEach|filter|find|findLast|findIndex|some|every|sort|toSorted)$/;
const KEEPS_ELEMENTS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;

export function stepsFrom(app: App, position: Position): Step[] {
  return new Stepper(app, position.source).from(position.node, position.path);
}

class Stepper {
  constructor(
    readonly app: App,
    readonly source: Source,
  ) {}

  #to(node: Node, path: string[]): Step[] {
    return path.length > MAX_PATH
      ? this.#ends('lost', node)
      : [{ kind: 'moves', to: { source: this.source, node, path } }];
  }

  #ends(kind: 'data' | 'lost', node: Node): Step[] {
    return [{ kind, at: { source: this.source, node } }];
  }

  #joins(nodes: Array<Node | null | undefined>, path: string[]): Step[] {
    return nodes.flatMap((node) =>
      node ? { kind: 'joins', other: { source: this.source, node, path } } : [],
    );
  }

  #typed(type: Node | null | undefined, path: string[]): Step[] {
    return type ? [{ kind: 'typed', type: { source: this.source, node: type, path } }] : [];
  }

  from(node: Node, path: string[]): Step[] {
    const { source } = this;
    const parent = source.parentOf(node);
    if (node.type === 'FunctionDeclaration')
      return [
        ...(node.id ? this.#intoPattern(node.id, path) : []),
        ...(parent.type === 'ExportDefaultDeclaration' ? this.#exported('default', path) : []),
      ];
    switch (parent.type) {
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return [
          ...this.#to(parent, path),
          ...this.#typed(
            source.textOf(parent.typeAnnotation) === 'const' ? undefined : parent.typeAnnotation,
            path,
          ),
        ];
      case 'ChainExpression':
        return [...this.#to(parent, path), { kind: 'optional' }];
      case 'TSNonNullExpression':
      case 'JSXExpressionContainer':
        return this.#to(parent, path);
      case 'AwaitExpression':
        return this.#to(parent, path[0] === AWAITED ? path.slice(1) : path);
      case 'ConditionalExpression':
        return parent.test === node
          ? []
          : [
              ...this.#to(parent, path),
              ...this.#joins([parent.consequent, parent.alternate], path),
            ];
      case 'LogicalExpression':
        if (parent.operator === '&&')
          return parent.left === node ? [] : [...this.#to(parent, path), { kind: 'optional' }];
        return [...this.#to(parent, path), ...this.#joins([parent.left, parent.right], path)];
      case 'IfStatement':
      case 'ExpressionStatement':
        return [];
      case 'UnaryExpression':
        if (parent.operator === 'typeof') return path.length ? [] : [{ kind: 'inspected' }];
        return parent.operator === '!' ? [] : this.#ends('data', parent);
      case 'BinaryExpression':
        if (parent.operator === '+' && !path.length) return this.#to(parent, path);
        return [parent.left, parent.right].some((side) =>
          /^(undefined|null)$/.test(source.textOf(side)),
        ) || path.length
          ? []
          : this.#ends('data', parent);
      case 'TemplateLiteral':
        return path.length || source.parentOf(parent).type === 'TaggedTemplateExpression'
          ? this.#ends('lost', parent)
          : this.#to(parent, path);
      case 'SwitchStatement':
      case 'SwitchCase':
        return this.#ends('data', parent);
      case 'ArrayExpression':
        return this.#isDependencyList(parent)
          ? []
          : [
              ...this.#to(parent, [ANY_MEMBER, ...path]),
              ...this.#joins([parent], [ANY_MEMBER, ...path]),
            ];
      case 'Property': {
        const [key, object] = [keyOf(parent.key, parent.computed), source.parentOf(parent)];
        if (parent.value !== node) return this.#ends('data', parent);
        return this.#to(object, [key ?? ANY_FIELD, ...path]);
      }
      case 'SpreadElement': {
        const holder = source.parentOf(parent);
        if (holder.type === 'ObjectExpression' && this.#isOverridden(holder, parent, path))
          return [];
        return holder.type.endsWith('CallExpression') || !path.length
          ? this.#ends('lost', holder)
          : [...this.#to(holder, path), ...this.#joins([holder], path)];
      }
      case 'VariableDeclarator':
        return isMetadata(source, parent)
          ? this.#inMetadata(parent, path)
          : this.#intoPattern(parent.id, path);
      case 'AssignmentPattern':
        return this.#intoPattern(parent.left, path);
      case 'ForOfStatement':
        return parent.left.type === 'VariableDeclaration' && path[0] === ANY_MEMBER
          ? this.#intoPattern(parent.left.declarations[0]!.id, path.slice(1))
          : this.#ends('lost', parent);
      case 'ExportDefaultDeclaration':
        return this.#exported('default', path);
      case 'ExportSpecifier':
        // An import that is only passed on is found at its importers.
        return source.module.findBinding(nameOf(parent.local)!, 0)?.origin?.type === 'Import'
          ? []
          : this.#exported(nameOf(parent.exported)!, path);
      case 'MemberExpression':
        return parent.object === node
          ? this.#throughMember(parent, path)
          : this.#ends('data', parent);
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#returned(parent, path);
      case 'CallExpression':
        return this.#throughCall(parent, node, path);
      case 'JSXAttribute':
        return this.#intoElement(source.parentOf(parent), [source.textOf(parent.name), ...path]);
      case 'JSXSpreadAttribute':
        return this.#isOverridden(source.parentOf(parent), parent, path)
          ? []
          : this.#intoElement(source.parentOf(parent), path);
      case 'JSXElement':
        return this.#intoElement(parent.openingElement, ['children', ...path]);
      case 'JSXFragment':
        return path.every((step) => step === ANY_MEMBER)
          ? [{ kind: 'shown' }]
          : this.#ends('lost', parent);
      default:
        return this.#ends('lost', parent);
    }
  }

  #isDependencyList(list: Node): boolean {
    const call = this.source.parentOf(list);
    return (
      call.type === 'CallExpression' &&
      call.arguments[1] === list &&
      /\buse(\w*Effect|Memo|Callback)$/.test(this.source.textOf(call.callee))
    );
  }

  #isOverridden(holder: Node, spread: Node, [key]: string[]): boolean {
    const items: Node[] =
      'properties' in holder
        ? holder.properties
        : (holder as NodeOf<'JSXOpeningElement'>).attributes;
    return items.some(
      (item) =>
        item.start > spread.start &&
        key ===
          (item.type === 'Property'
            ? keyOf(item.key, item.computed)
            : item.type === 'JSXAttribute' && nameOf(item.name)),
    );
  }

  #inMetadata(node: Node, path: string[]): Step[] {
    return isShownMetadata(path) ? [{ kind: 'shown' }] : this.#ends('lost', node);
  }

  /** A value is given to a name, or taken apart by a pattern. */
  #intoPattern(pattern: Node | null | undefined, path: string[]): Step[] {
    if (!pattern) return [];
    const typed = this.#typed(
      'typeAnnotation' in pattern ? (pattern.typeAnnotation as Node) : undefined,
      path,
    );
    const [head, ...rest] = path;
    switch (pattern.type) {
      case 'Identifier': {
        const binding = this.source.module.findBinding(pattern.name, pattern.start);
        if (!binding) return this.#ends('lost', pattern);
        return [
          ...typed,
          ...this.#toMentions(binding, path),
          ...(binding.isExported ? this.#exported(pattern.name, path) : []),
        ];
      }
      case 'AssignmentPattern':
        return [...this.#intoPattern(pattern.left, path), ...this.#joins([pattern.right], path)];
      case 'ArrayPattern':
        return pattern.elements.flatMap((item, at) => {
          if (item?.type === 'RestElement') return this.#intoPattern(item.argument, path);
          return head === ANY_MEMBER || head === `${at}` ? this.#intoPattern(item, rest) : [];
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
          ...named.flatMap((item) => this.#intoPattern((item as { value: Node }).value, rest)),
          ...(named.length ? [] : this.#intoPattern(others?.argument, path)),
        ];
      }
      default:
        return this.#ends('lost', pattern);
    }
  }

  #toMentions(binding: Binding, path: string[]): Step[] {
    return this.source.module.mentionsOf(binding).flatMap(({ node, parent }): Step[] => {
      const around = parent!.node;
      const isWritten = around.type === 'AssignmentExpression' && around.left === node;
      const isDeclared =
        (around.type === 'ExportSpecifier' && around.local !== node) ||
        (around.type.startsWith('TS') && !around.type.endsWith('Expression'));
      return isWritten ? this.#joins([around.right], path) : isDeclared ? [] : this.#to(node, path);
    });
  }

  #exported(name: string, path: string[]): Step[] {
    const { app, source } = this;
    if (name === 'generateMetadata' && isRouteFile(source))
      return this.#inMetadata(
        source.program,
        path.filter((step) => step !== RESULT && step !== AWAITED),
      );
    const importers = app
      .importersOf(source.file, name)
      .flatMap((each) =>
        new Stepper(app, each.source).#toMentions(each.binding, [...each.path, ...path]),
      );
    // Next itself reads what a route exports, and another package may import anything.
    const isReadByOthers =
      app.isImportedOpaquely(source.file) ||
      !app.files.includes(source.file) ||
      (name === 'default' && !importers.length);
    return isReadByOthers ? [...importers, ...this.#ends('lost', source.program)] : importers;
  }

  #returned(from: Node, path: string[]): Step[] {
    const { source } = this;
    const ownerOf = (node: Node): Node =>
      isFunction(node) || node === source.program ? node : ownerOf(source.parentOf(node));
    const owner = ownerOf(from) as NodeOf<'ArrowFunctionExpression'>;
    const result = owner.async ? [AWAITED, ...path] : path;
    const others = source.all('ReturnStatement', owner).filter((each) => ownerOf(each) === owner);
    const mayFallThrough =
      owner.body.type === 'BlockStatement' &&
      owner.body.body.at(-1)?.type !== 'ReturnStatement' &&
      !source.all('SwitchCase', owner).some(({ test }) => !test);
    return [
      ...this.#to(owner, [RESULT, ...result]),
      ...this.#joins(
        others.map(({ argument }) => argument),
        path,
      ),
      ...this.#typed(owner.returnType, result),
      ...(mayFallThrough || others.some(({ argument }) => !argument)
        ? [{ kind: 'optional' } as const]
        : []),
    ];
  }

  #throughMember(member: NodeOf<'MemberExpression'>, path: string[]): Step[] {
    const [head, ...rest] = path;
    const [key, call] = [keyOf(member.property, member.computed), this.source.parentOf(member)];
    // A part or another case of a text is still that text.
    if (
      !head &&
      /^(charAt|slice|trim|to(Upper|Lower)Case)$/.test(key ?? '') &&
      call.type === 'CallExpression'
    )
      return this.#to(call, path);
    if (!head) return key === 'props' ? [] : this.#ends('data', member);
    if (head === RESULT || head === AWAITED)
      return key === 'displayName' ? [] : this.#ends('lost', member);
    if (call.type === 'AssignmentExpression' && call.left === member)
      return key === head ? this.#joins([call.right], rest) : [];
    if (head !== ANY_MEMBER) {
      if (key !== undefined)
        return key === head || head === ANY_FIELD ? this.#to(member, rest) : [];
      return [
        ...this.#to(member, rest),
        ...this.#joins([member.object], [ANY_FIELD, ...rest]),
        { kind: 'optional' },
      ];
    }
    if (key === 'length') return [];
    if (key === undefined || /^\d+$/.test(key))
      return [...this.#to(member, rest), ...(rest.length ? [] : [{ kind: 'optional' } as const])];
    if (call.type !== 'CallExpression' || call.callee !== member) return this.#ends('lost', member);
    if (/^(includes|indexOf|join)$/.test(key)) return this.#ends('data', call);
    const [callback] = call.arguments;
    const target =
      WITH_CALLBACK.test(key) && callback && nameOf(callback) !== 'Boolean'
        ? (this.app.functionOf({ source: this.source, node: callback }) ?? 'lost')
        : undefined;
    if (target === 'lost' || !(WITH_CALLBACK.test(key) || KEEPS_ELEMENTS.test(key) || key === 'at'))
      return this.#ends('lost', call);
    const parameters = target?.node.params.slice(0, /sort/i.test(key) ? 2 : 1) ?? [];
    return [
      ...parameters.flatMap((parameter) =>
        new Stepper(this.app, target!.source).#intoPattern(parameter, rest),
      ),
      ...(target && target.node !== callback
        ? [{ kind: 'enters', target, index: 0, path: rest } as const]
        : []),
      ...(KEEPS_ELEMENTS.test(key)
        ? this.#to(call, path)
        : /^(find|findLast|at)$/.test(key)
          ? this.#to(call, rest)
          : []),
    ];
  }

  #throughCall(call: NodeOf<'CallExpression'>, node: Node, path: string[]): Step[] {
    const { app, source } = this;
    const [head, ...rest] = path;
    if (call.callee === node)
      return head === RESULT ? this.#to(call, rest) : this.#ends('lost', call);
    const [index, callee] = [call.arguments.indexOf(node as never), { source, node: call.callee }];
    if (isShownByCall(callee, index, path, app)) return [{ kind: 'shown' }];
    const name = source.textOf(call.callee).replace(/^React\./, '');
    const method =
      call.callee.type === 'MemberExpression' ? nameOf(call.callee.property) : undefined;
    if (/^(useCallback|Object\.freeze)$/.test(name)) return this.#to(call, path);
    if (/^(Boolean|isValidElement|Object\.keys)$/.test(name)) return [];
    // Base UI, which shadcn/ui builds on, renders an element from props with these two.
    if (name === 'mergeProps' && head) return this.#to(call, path);
    if (name === 'useRender' && head === 'props')
      return fateInProps(rest, 'div', app) === 'shown'
        ? [{ kind: 'shown' }]
        : this.#ends('lost', call);
    if (name === 'Object.values' && head)
      return [
        ...this.#to(call, [ANY_MEMBER, ...rest]),
        ...this.#joins([node], [ANY_FIELD, ...rest]),
      ];
    if (head === RESULT && name === 'useMemo')
      return [...this.#to(call, rest), ...this.#typed(call.typeArguments?.params[0], rest)];
    if (head === RESULT && method === 'map') return this.#to(call, [ANY_MEMBER, ...rest]);
    if (head === RESULT && method === 'flatMap')
      return this.#to(call, rest[0] === ANY_MEMBER ? rest : [ANY_MEMBER, ...rest]);

    // State is followed only as a string, since what else is set into it cannot be told.
    const setter =
      call.callee.type === 'Identifier' ? source.module.findBinding(name, call.start) : undefined;
    const state =
      name === 'useState'
        ? call
        : setter?.path[0] === '1' && setter.origin?.type === 'CallExpression' && setter.origin;
    if (state && /^(React\.)?useState$/.test(source.textOf(state.callee)))
      return [
        ...this.#to(state, ['0', ...(head === RESULT ? rest : path)]),
        ...this.#joins([call.callee], path),
      ];

    const target = app.functionOf(callee);
    if (!target || target.node.params.some(({ type }) => type === 'RestElement'))
      return this.#ends('lost', call);
    return [
      ...new Stepper(app, target.source).#intoPattern(target.node.params[index], path),
      { kind: 'enters', target, index, path },
    ];
  }

  /** `path` starts with the name of a prop. */
  #intoElement(opening: Node, path: string[]): Step[] {
    const { app, source } = this;
    const element = source.parentOf(opening) as NodeOf<'JSXElement'>;
    const tag = tagNameOf(source, element);
    if (path.join() === 'key') return [{ kind: 'inspected' }];
    const isValue =
      tag === 'textarea' || (tag === 'option' && !attributeOf(element.openingElement, 'value'));
    if (path[0] === 'children' && (isValue || isLiteral(source, element)))
      return this.#ends('data', element);
    if (path.length === 1 && app.options.props?.includes(path[0]!)) return [{ kind: 'shown' }];
    const target = /^[a-z][\w-]*$/.test(tag)
      ? undefined
      : app.functionOf({ source, node: element.openingElement.name });
    if (target) {
      const steps = new Stepper(app, target.source).#intoPattern(target.node.params[0], path);
      return [
        ...steps,
        ...new Stepper(app, target.source).#typed(propsTypeOf(target), path),
        { kind: 'enters', target, index: 0, path },
      ];
    }
    const fate = fateInProps(path, tag, app);
    // An installed component wants strings in its lists, and cannot be given messages.
    if (fate === 'shown')
      return [{ kind: 'shown' }, ...(path.length > 1 ? this.#joins([opening], path) : [])];
    return this.#ends(fate ?? 'lost', opening);
  }
}

/** As in `const Menu: FC<Props> = …`. */
function propsTypeOf({ source, node }: Spot): Node | undefined {
  const holder = source.parentOf(node);
  const type =
    holder.type === 'VariableDeclarator'
      ? (holder.id.typeAnnotation as NodeOf<'TSTypeAnnotation'> | null)?.typeAnnotation
      : undefined;
  return type?.type === 'TSTypeReference' ? type.typeArguments?.params[0] : undefined;
}
