import type { Node } from 'oxc-parser';
import type { Source } from './source.js';

const MODULE_CALL = /^(require(\.resolve)?|(vi|jest)\.\w*(mock|Mock|Actual))$/;

/** The nodes that name another module. */
export function specifiersIn(source: Source): Node[] {
  return source.nodes.flatMap((node): Node | Node[] => {
    if (node.type === 'CallExpression')
      return MODULE_CALL.test(source.textOf(node.callee)) ? node.arguments.slice(0, 1) : [];
    return ('source' in node && node.source) || [];
  });
}
