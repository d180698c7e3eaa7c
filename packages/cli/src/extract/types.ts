/** Changes the declared type of a field from `string` to `Message`. */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, keyOf, RESULT } from '@ftlkit/project';
import { nameOf, type Source } from '../edit/source.js';
import type { App, Spot } from '../text/app.js';
import { ANY_FIELD, type Position } from '../text/flow/steps.js';

/** The `string` keywords that a path leads to. `undefined` stands for a type that cannot be read. */
export function stringTypesAt(
  app: App,
  { source, node, path }: Position,
  depth = 0,
): Array<Spot | undefined> {
  const [head, ...rest] = path;
  const at = (
    inner: Node | null | undefined,
    steps = path,
    home = source,
  ): Array<Spot | undefined> =>
    inner && depth < 30
      ? stringTypesAt(app, { source: home, node: inner, path: steps }, depth + 1)
      : [undefined];
  switch (node.type) {
    case 'TSStringKeyword':
      return head ? [] : [{ source, node }];
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return [];
    case 'TSTypeAnnotation':
    case 'TSTypeOperator':
    case 'TSTypeAliasDeclaration':
      return at(node.typeAnnotation);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return node.types.flatMap((each) => at(each));
    case 'TSArrayType':
      return head === ANY_MEMBER ? at(node.elementType, rest) : [];
    case 'TSFunctionType':
      return head === RESULT ? at(node.returnType, rest) : [];
    case 'TSInterfaceDeclaration': {
      const own = at(node.body);
      return own.length ? own : node.extends.flatMap(({ expression }) => at(expression));
    }
    case 'TSInterfaceBody':
    case 'TSTypeLiteral':
      return (node.type === 'TSTypeLiteral' ? node.members : node.body).flatMap((member) => {
        const fits =
          member.type === 'TSIndexSignature' ||
          (member.type === 'TSPropertySignature' &&
            (head === ANY_FIELD || keyOf(member.key, member.computed) === head));
        return fits ? at(member.typeAnnotation, rest) : [];
      });
    case 'TSTypeReference': {
      const [first, second] = node.typeArguments?.params ?? [];
      const name = nameOf(node.typeName) ?? '';
      if (/^(Array|ReadonlyArray|Promise)$/.test(name)) return at(first, rest);
      if (/^(Readonly|Partial|Required|Pick|Omit)$/.test(name)) return at(first);
      return name === 'Record' ? at(second, rest) : at(node.typeName);
    }
    case 'Identifier': {
      const found = declarationOf(app, source, node.name, 0);
      return at(found?.node, path, found?.source);
    }
    default:
      return [undefined];
  }
}

function declarationOf(app: App, source: Source, name: string, depth: number): Spot | undefined {
  const node = [
    ...source.all('TSInterfaceDeclaration'),
    ...source.all('TSTypeAliasDeclaration'),
  ].find(({ id }) => id.name === name);
  if (node || depth > 10) return node && { source, node };
  const links = [
    ...source
      .all('ImportSpecifier')
      .filter(({ local }) => local.name === name)
      .map((item) => [source.parentOf(item), nameOf(item.imported)] as const),
    ...source
      .all('ExportSpecifier')
      .filter(({ exported }) => nameOf(exported) === name)
      .map((item) => [source.parentOf(item), nameOf(item.local)] as const),
    ...source.all('ExportAllDeclaration').map((each) => [each, name] as const),
  ];
  for (const [declaration, original] of links) {
    const from = 'source' in declaration ? nameOf(declaration.source) : undefined;
    const [file] = (from && app.resolver.resolve(from, source.file, 'server')) || [];
    const found = file && declarationOf(app, app.sourceOf(file), original!, depth + 1);
    if (found) return found;
  }
  return undefined;
}
