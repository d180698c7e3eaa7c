/** Finds in a module's code what may be a message id, and what else bears on slices. */

import { type Node, type Program, visitorKeys } from 'oxc-parser';

/** An id, or a pattern with `*` for each part of a template that is not known. */
export interface Candidate {
  pattern: string;
  offset: number;
  /** The call that it is the id of, if it is written right there. */
  usedBy?: 'format' | 'attrs' | 'has';
}

export interface CodeFacts {
  candidates: Candidate[];
  /** The specifiers of `import()` and `require()`, with `*` for what a template leaves open. */
  dynamicImports: string[];
  /** Whether it may render `<FluentProvider locale>`. */
  pinsLocale: boolean;
  /** Where `useFtl()` is called in an async function. */
  asyncHookOffset?: number;
}

const ID_OR_PATTERN = /^[a-z*][\w*-]*(\.[a-z*][\w*-]*)?$/i;
const ID = /^[a-z][\w-]*(\.[a-z][\w-]*)?$/i;
const METHODS = new Map<string, Candidate['usedBy']>([
  ['rich', 'format'],
  ['attrs', 'attrs'],
  ['has', 'has'],
]);
/** Their strings name modules or types, never messages. */
const SKIPPED =
  /^(ImportDeclaration|ExportAllDeclaration|TS(Type(Annotation|Alias|Parameter)|Interface).*)$/;

export function readCode(program: Program): CodeFacts {
  const facts: CodeFacts = {
    candidates: [],
    dynamicImports: [],
    pinsLocale: false,
  };
  /** Local names for `ftl`, `Ftl` and `FluentProvider`. */
  const aliases = importAliases(program);
  const nameOf = (node: Node): string | undefined => {
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      return nameOf(node.property);
    }
    return 'name' in node && typeof node.name === 'string'
      ? (aliases.get(node.name) ?? node.name)
      : undefined;
  };
  const directUses = new Map<Node, Candidate['usedBy']>();
  const markDirect = (node: Node | null | undefined, use: Candidate['usedBy']): void => {
    if (node && use) for (const branch of branchesOf(node)) directUses.set(branch, use);
  };

  const note = (node: Node, isAsync: boolean): void => {
    if (node.type === 'Literal' || node.type === 'TemplateLiteral') {
      const [pattern, usedBy] = [textOf(node) ?? '', directUses.get(node)];
      if (isCandidate(pattern, node, !!usedBy))
        facts.candidates.push({ pattern, offset: node.start, usedBy });
    } else if (node.type === 'ImportExpression') {
      facts.dynamicImports.push(...branchesOf(node.source).flatMap((b) => textOf(b) ?? []));
    } else if (node.type === 'CallExpression') {
      const { callee, arguments: values } = node;
      const name = nameOf(callee) ?? '';
      const isMethod = callee.type === 'MemberExpression' && nameOf(callee.object) === 'ftl';
      markDirect(values[0], name === 'ftl' ? 'format' : isMethod ? METHODS.get(name) : undefined);
      if (name === 'require' && values[0])
        facts.dynamicImports.push(...[textOf(values[0]) ?? []].flat());
      if (name === 'useFtl' && isAsync) facts.asyncHookOffset ??= node.start;
    } else if (node.type === 'JSXOpeningElement') {
      const name = nameOf(node.name);
      for (const attribute of node.attributes) {
        const key = attribute.type === 'JSXAttribute' ? attribute.name.name : undefined;
        if (name === 'Ftl' && key === 'id' && 'value' in attribute)
          markDirect(attribute.value, 'format');
        if (name === 'FluentProvider' && (!key || key === 'locale')) facts.pinsLocale = true;
      }
    } else if (node.type === 'ObjectPattern') {
      for (const property of node.properties) {
        if (property.type !== 'Property') continue;
        const key = nameOf(property.key);
        if (key === 'ftl' && property.value.type === 'Identifier')
          aliases.set(property.value.name, key);
      }
    }
  };

  walk(program, note);
  return facts;
}

/** In source order, and without recursion, which generated code could exhaust. */
function walk(program: Program, visit: (node: Node, isAsync: boolean) => void): void {
  const pending: Array<[Node, boolean]> = [[program, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isAsync] = next;
    if (SKIPPED.test(node.type)) continue;
    visit(node, isAsync);
    const children = (visitorKeys[node.type] ?? []).flatMap(
      (key) => (node as unknown as Record<string, Node | Array<Node | null> | null>)[key],
    );
    for (const child of children.toReversed()) {
      if (child) pending.push([child, 'async' in node ? node.async : isAsync]);
    }
  }
}

function importAliases({ body }: Program): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const node of body) {
    if (node.type !== 'ImportDeclaration' || !node.source.value.startsWith('ftlkit')) continue;
    for (const item of node.specifiers) {
      if ('imported' in item && 'name' in item.imported)
        aliases.set(item.local.name, item.imported.name);
    }
  }
  return aliases;
}

/** The expressions that a choice such as `a ? 'x' : 'y'` can come to. */
function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [...branchesOf(node.consequent), ...branchesOf(node.alternate)];
    case 'LogicalExpression':
      return [...branchesOf(node.left), ...branchesOf(node.right)];
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return branchesOf(node.expression);
    default:
      return [node];
  }
}

function textOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('*');
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function isCandidate(pattern: string, node: Node, isDirect: boolean): boolean {
  if (node.type !== 'TemplateLiteral' || !node.expressions.length) return ID.test(pattern);
  // `${a}-${b}` or `${seconds}s` would fit much of any catalog, and is hardly ever an id.
  const letters = pattern.replace(/[^a-z]/gi, '').length;
  return ID_OR_PATTERN.test(pattern) && letters >= (isDirect ? 1 : 3);
}
