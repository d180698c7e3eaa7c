/** Finds where a `t` of next-intl's comes from, as `ftlkit/compat` has it. */

import type { CallExpression, Node } from 'oxc-parser';
import { ANY_MEMBER, type Bindings, type Path } from './bindings.js';
import { nameOf, unwrap } from './syntax.js';
import { type Strings, stringsOf } from './trace.js';

/** How a `t` came to be. Whether its maker is really next-intl's shows only in other modules. */
export interface TranslatorOrigin {
  maker: Strings['imports'];
  namespace: Strings | undefined;
  /** For `t.raw` and `t.has`, which also ask for what lies below the key. */
  isSubtree?: boolean;
}

export const MAKERS = /^((use|get)Translations|createTranslator|useMessages)$/;
export const MAY_TRANSLATE =
  /\b(const|let) \[?(t|t[A-Z]\w*|translate\w*)\b|\b(use|get)\w*(T|Translat\w+|I18n|Intl)\(|ftlkit\/compat|getString|Localized/;

/** The imports that the called function may be. */
export function makerOf({ callee }: CallExpression, names: Bindings): Strings['imports'] {
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  const binding = root.type === 'Identifier' ? names.findBinding(root.name, root.start) : undefined;
  const isPossible = binding?.origin && (root === callee || !binding.path.length);
  return isPossible ? stringsOf(callee, [], names).imports : [];
}

export function originOf(call: CallExpression, names: Bindings): TranslatorOrigin {
  const [first] = call.arguments;
  const options = first?.type === 'ObjectExpression' ? first : undefined;
  const hasNamespace = options
    ? options.properties.some((item) => !('key' in item) || nameOf(item.key) === 'namespace')
    : !!first;
  return {
    maker: makerOf(call, names),
    namespace: hasNamespace ? stringsOf(first!, options ? ['namespace'] : [], names) : undefined,
  };
}

/** The call of an imported function whose result a name or an `await` stands for. */
export function madeBy(node: Node, names: Bindings): CallExpression | undefined {
  const binding = node.type === 'Identifier' ? names.findBinding(node.name, node.start) : undefined;
  const origin = node.type === 'Identifier' ? binding?.origin : node;
  if (!origin || origin.type === 'Import' || binding?.identifier === node) return undefined;
  const call = callIn(origin, binding?.path ?? []);
  return call && makerOf(call, names).length ? call : undefined;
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
