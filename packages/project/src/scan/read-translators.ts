/** Finds the calls of next-intl's `t`, and of @fluent/react's API, as `ftlkit/compat` has them. */

import type { CallExpression, Node } from 'oxc-parser';
import { ANY_MEMBER, type FindBinding, type Path } from './bindings.js';
import type { Use } from './read-uses.js';
import { nameOf, type Place, unwrap } from './syntax.js';
import { trace, type Trace } from './trace.js';

/** How a `t` came to be. Whether its maker is really next-intl's shows only in other modules. */
export interface TranslatorOrigin {
  maker: Trace['imports'];
  namespace: Omit<Use, 'offset'> | undefined;
  /** For `t.raw` and `t.has`, which also ask for what lies below the key. */
  isSubtree?: boolean;
}

export const MAKERS = /^((use|get)Translations|createTranslator|useMessages)$/;
export const MAY_TRANSLATE =
  /\b(const|let) \[?(t|t[A-Z]\w*|translate\w*)\b|\b(use|get)\w*(Translations?|I18n|Intl)\(|ftlkit\/compat|getString|Localized/;

const OPEN = { texts: [], imports: [], isOpen: true };

export function readTranslators(places: Place[], findBinding: FindBinding): Use[] {
  const traced = (node: Node, path: Path = []): Omit<Use, 'offset'> => {
    const { texts, imports, isOpen } = trace(node, path, findBinding);
    return { texts, imports, isOpen };
  };
  const makerOf = (node: Node): Trace['imports'] => {
    const origin =
      node.type === 'Identifier' ? findBinding(node.name, node.start)?.origin : undefined;
    return origin ? traced(node).imports : [];
  };
  const originOf = ({ callee, arguments: [first] }: CallExpression): TranslatorOrigin => {
    const options = first?.type === 'ObjectExpression' ? first : undefined;
    const hasNamespace = options
      ? options.properties.some((item) => !('key' in item) || nameOf(item.key) === 'namespace')
      : !!first;
    return {
      maker: makerOf(callee),
      namespace: hasNamespace ? traced(first!, options ? ['namespace'] : []) : undefined,
    };
  };
  const madeBy = (node: Node): CallExpression | undefined => {
    const binding = node.type === 'Identifier' ? findBinding(node.name, node.start) : undefined;
    if (!binding?.origin || binding.origin.type === 'Import' || binding.identifier === node)
      return undefined;
    return callIn(binding.origin, binding.path);
  };

  const seen = new Set<Node>();
  const uses = places.flatMap((place): Use | [] => {
    const { node, parent } = place;
    const fluentId = fluentReactId(node);
    if (fluentId) return { ...traced(fluentId), offset: fluentId.start };
    const call = isRead(place) ? madeBy(node) : undefined;
    if (!call) return [];
    seen.add(call);
    const translator = originOf(call);
    if (!translator.maker.length) return [];
    const isMethod = parent!.node.type === 'MemberExpression';
    const [callee, around] = isMethod ? [parent!.node, parent!.parent!.node] : [node, parent!.node];
    const key =
      around.type === 'CallExpression' && around.callee === callee
        ? around.arguments[0]
        : undefined;
    // One that is handed on may be called with any key of its namespace.
    if (!key)
      return around.type === 'ArrayExpression' ? [] : { ...OPEN, offset: node.start, translator };
    const isSubtree = isMethod && /^(raw|has)$/.test(nameOf(callee) ?? '');
    return { ...traced(key), offset: key.start, translator: { ...translator, isSubtree } };
  });

  // So may one that gets no name, as in an app's own hook.
  for (const { node } of places) {
    if (node.type !== 'CallExpression' || seen.has(node)) continue;
    if (makerOf(node.callee).some(({ path }) => MAKERS.test(path[0] ?? '')))
      uses.push({ ...OPEN, offset: node.start, translator: originOf(node) });
  }
  return uses;
}

/** Through `await`, and `const [t] = await Promise.all([…])`. */
function callIn(origin: Node, path: Path): CallExpression | undefined {
  let node = unwrap(origin);
  if (node.type === 'AwaitExpression') node = unwrap(node.argument);
  if (node.type !== 'CallExpression') return undefined;
  if (!path.length) return node;
  const [list] = node.arguments;
  const isAll =
    nameOf(node.callee) === 'all' && list?.type === 'ArrayExpression' && path[0] !== ANY_MEMBER;
  const item = isAll && list.elements[Number(path[0])];
  return item ? callIn(item, path.slice(1)) : undefined;
}

function isRead({ node, parent }: Place): boolean {
  const around = parent?.node;
  if (around?.type === 'MemberExpression') return around.object === node;
  return (
    around?.type !== 'Property' ||
    (around.value === node && parent!.parent!.node.type === 'ObjectExpression')
  );
}

function fluentReactId(node: Node): Node | undefined {
  if (node.type === 'CallExpression') {
    const name = nameOf(node.callee);
    const isOurs =
      node.callee.type === 'Identifier' ||
      (node.callee.type === 'MemberExpression' &&
        /^(l10n|props)$/i.test(nameOf(node.callee.object) ?? ''));
    return isOurs
      ? node.arguments[name === 'getString' ? 0 : name === 'getElement' ? 1 : -1]
      : undefined;
  }
  if (node.type !== 'JSXOpeningElement' || nameOf(node.name) !== 'Localized') return undefined;
  const id = node.attributes.findLast(
    (attribute) => 'name' in attribute && attribute.name.name === 'id',
  );
  return (id && 'value' in id && id.value) || node;
}
