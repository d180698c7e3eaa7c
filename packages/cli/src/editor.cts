/**
 * `ftlkit/editor`, a plugin for TypeScript's language service: hovering an id shows its text and
 * comment. TypeScript itself shows nothing for a string literal.
 */

import type * as TypeScript from 'typescript';

function plugin({
  typescript: ts,
}: {
  typescript: typeof TypeScript;
}): TypeScript.server.PluginModule {
  function literalAt(
    node: TypeScript.Node,
    position: number,
  ): TypeScript.StringLiteralLike | undefined {
    if (position < node.pos || position >= node.end) return undefined;
    return ts.isStringLiteralLike(node)
      ? node
      : node.forEachChild((child) => literalAt(child, position));
  }

  function findMessage(checker: TypeScript.TypeChecker, id: string): TypeScript.Symbol | undefined {
    const all = checker.resolveName('FtlkitAssemblies', undefined, ts.SymbolFlags.Interface, false);
    const assemblies = all ? checker.getDeclaredTypeOfSymbol(all).getProperties() : [];
    const tables = assemblies.flatMap((assembly) =>
      checker.getTypeOfSymbol(assembly).getProperties(),
    );
    return tables.map((table) => checker.getTypeOfSymbol(table).getProperty(id)).find(Boolean);
  }

  function describe(
    program: TypeScript.Program | undefined,
    fileName: string,
    position: number,
  ): TypeScript.QuickInfo | undefined {
    const file = program?.getSourceFile(fileName);
    const literal = file && literalAt(file, position);
    const message = literal && findMessage(program!.getTypeChecker(), literal.text);
    if (!message) return undefined;
    return {
      kind: ts.ScriptElementKind.string,
      kindModifiers: '',
      textSpan: { start: literal.getStart(), length: literal.getWidth() },
      displayParts: [{ kind: 'text', text: `(message) ${literal.text}` }],
      documentation: message.getDocumentationComment(program!.getTypeChecker()),
    };
  }

  return {
    create: ({ languageService: service }) => ({
      ...service,
      getQuickInfoAtPosition: (fileName, position, ...rest) =>
        service.getQuickInfoAtPosition(fileName, position, ...rest) ??
        describe(service.getProgram(), fileName, position),
    }),
  };
}

module.exports = plugin;
