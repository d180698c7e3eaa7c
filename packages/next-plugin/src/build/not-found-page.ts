/** Tells a catch-all page that is only there to answer 404 from one that may do something else. */

import { parseFile, placesIn, unwrap } from '@ftlkit/project';
import type { Node } from 'oxc-parser';

/** True if the page's function calls `notFound()` whatever happens, with no way out before that. */
export function onlyAnswers404(file: string): boolean {
  const { program } = parseFile(file);
  const exported = program.body.find((node) => node.type === 'ExportDefaultDeclaration');
  const page = exported && functionOf(exported.declaration, program);
  if (!page) return false;
  for (const statement of page.type === 'BlockStatement' ? page.body : [page]) {
    if (isNotFoundCall(statement)) return true;
    if (placesIn(statement).some(({ node }) => mayLeave(node))) return false;
  }
  return false;
}

/** The body of a function, which may be given by its name. */
function functionOf(node: Node, program: Node): Node | undefined {
  if (node.type !== 'Identifier')
    return 'params' in node && 'body' in node ? (node.body ?? undefined) : undefined;
  for (const { node: other } of placesIn(program)) {
    if (!('id' in other) || other.id?.type !== 'Identifier' || other.id.name !== node.name)
      continue;
    const value = other.type === 'VariableDeclarator' ? other.init : other;
    return value && value.type !== 'Identifier' ? functionOf(unwrap(value), program) : undefined;
  }
  return undefined;
}

function isNotFoundCall(node: Node): boolean {
  if (node.type === 'ExpressionStatement') return isNotFoundCall(node.expression);
  if (node.type === 'ReturnStatement') return !!node.argument && isNotFoundCall(node.argument);
  return calledName(node) === 'notFound';
}

/** Any call may redirect, except the few with which such a page sets its locale. */
const mayLeave = (node: Node): boolean =>
  node.type === 'ReturnStatement' ||
  node.type === 'ThrowStatement' ||
  (node.type === 'CallExpression' &&
    !/^(use|connection|(unstable_)?setRequestLocale)$/.test(calledName(node) ?? ''));

const calledName = (node: Node): string | undefined =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier'
    ? node.callee.name
    : undefined;
