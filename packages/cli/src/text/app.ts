/** The app's source files, and the links between them that a value can take. */

import type { Node } from 'oxc-parser';
import {
  type Binding,
  createResolver,
  definitionOf,
  exportOf,
  type FluentConfig,
  importOf,
  isFunction,
  keyOf,
  listAllSources,
  listSources,
  MDX_FILE,
  type Project,
  type Resolver,
  factsOfFile,
  unwrap,
} from '@ftlkit/project';
import { type NodeOf, Source } from '../edit/source.js';

/** A node, and the file that it is in. */
export interface Spot {
  source: Source;
  node: Node;
}

export class App {
  readonly resolver: Resolver;
  /** The app's source files. Its tests and stories are among them, since they may use the app's data too. */
  readonly files: string[];
  readonly #sources = new Map<string, Source>();
  #importers: Map<string, Array<{ source: Source; binding: Binding }>> | undefined;
  #opaque: Set<string> | undefined;

  constructor(
    readonly project: Project,
    readonly options: NonNullable<FluentConfig['extract']>,
    readonly read: (file: string) => string,
  ) {
    this.resolver = createResolver(project);
    this.files = listAllSources(project.root).filter((file) => !file.endsWith('.d.ts'));
  }

  get #reader(): Parameters<typeof definitionOf>[2] {
    return { resolver: this.resolver, side: 'server' };
  }

  sourceOf(file: string): Source {
    if (!this.#sources.has(file)) this.#sources.set(file, new Source(file, this.read(file)));
    return this.#sources.get(file)!;
  }

  /** The files that have been read so far. */
  get sources(): Source[] {
    return [...this.#sources.values()];
  }

  /** The package that a name comes from. */
  packageOf({ source, node }: Spot): string | undefined {
    return importOf(node, source.module, this.#reader)?.specifier;
  }

  /** The expression that a name, or a member of one, stands for. `path` is what leads on from there. */
  definitionOf(
    { source, node: given }: Spot,
    path: string[] = [],
  ): (Spot & { path: string[] }) | undefined {
    const node = unwrap(given);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const key = keyOf(node.property, 'computed' in node && node.computed);
      return key === undefined
        ? undefined
        : this.definitionOf({ source, node: node.object }, [key, ...path]);
    }
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
    const found = definitionOf(node, source.module, this.#reader, path);
    if (found.kind !== 'written' || found.module.file.endsWith('.json')) return undefined;
    const home = this.sourceOf(found.module.file);
    // The shared reader has parsed the other file for itself, so its node is looked up in ours.
    const twin =
      found.node.start < 0
        ? found.node
        : home
            .all(found.node.type, found.node)
            .find(({ start, end }) => start === found.node.start && end === found.node.end);
    if (!twin) return undefined;
    const isAlias = twin.type === 'Identifier' && twin !== node;
    return (
      (isAlias && this.definitionOf({ source: home, node: twin }, found.path)) || {
        source: home,
        node: twin,
        path: found.path,
      }
    );
  }

  /** The app's own function or component that a name stands for. */
  functionOf(spot: Spot, depth = 0): (Spot & { node: { params: Node[] } }) | undefined {
    const node = unwrap(spot.node);
    if (isFunction(node)) return { ...spot, node: node as Node & { params: Node[] } };
    if (depth > 10) return undefined;
    const inner =
      node.type === 'CallExpression' &&
      /^(React\.)?(memo|forwardRef|useCallback)$/.test(spot.source.textOf(node.callee)) &&
      node.arguments[0];
    const found = inner ? { ...spot, node: inner, path: [] } : this.definitionOf(spot);
    return found && !found.path.length ? this.functionOf(found, depth + 1) : undefined;
  }

  /** The imports of an export, each with the steps that lead from its name to that export. */
  importersOf(
    file: string,
    name: string,
  ): Array<{ source: Source; binding: Binding; path: string[] }> {
    this.#importers ??= this.#indexImporters();
    const throughNamespace = (this.#importers.get('*') ?? []).filter(({ source, binding }) => {
      const found = exportOf(
        (binding.origin as { specifier: string }).specifier,
        [name],
        source.file,
        this.#reader,
      );
      return found.kind === 'export' && found.file === file;
    });
    return [
      ...(this.#importers.get(`${file} ${name}`) ?? []).map((each) => ({ ...each, path: [] })),
      ...throughNamespace.map((each) => ({ ...each, path: [name] })),
    ];
  }

  /** Whether a file is imported where its use cannot be read: by `import()`, or by MDX. */
  isImportedOpaquely(file: string): boolean {
    this.#opaque ??= new Set(
      [
        ...this.files,
        ...listSources(this.project.root).filter((each) => MDX_FILE.test(each)),
      ].flatMap((each) => {
        const { dynamicImports, imports } = factsOfFile(each);
        return [...dynamicImports, ...(MDX_FILE.test(each) ? imports : [])].flatMap(
          ({ specifier }) => this.resolver.resolve(specifier, each, 'server') ?? [],
        );
      }),
    );
    return this.#opaque.has(file);
  }

  #indexImporters(): Map<string, Array<{ source: Source; binding: Binding }>> {
    const index = new Map<string, Array<{ source: Source; binding: Binding }>>();
    for (const source of this.files.map((file) => this.sourceOf(file)))
      for (const binding of source.module.bindings) {
        if (
          binding.origin?.type !== 'Import' ||
          !this.resolver.resolve(binding.origin.specifier, source.file, 'server')?.length
        )
          continue;
        const found = binding.path.length
          ? exportOf(binding.origin.specifier, binding.path, source.file, this.#reader)
          : undefined;
        const key = found?.kind === 'export' ? `${found.file} ${found.path[0]}` : '*';
        if (!index.get(key)?.push({ source, binding })) index.set(key, [{ source, binding }]);
      }
    return index;
  }

  /** Every call and element that runs one of the app's functions, as far as names lead to it. */
  callersOf(target: Node): Array<Spot & { node: NodeOf<'CallExpression' | 'JSXOpeningElement'> }> {
    this.#callers ??= this.#indexCallers();
    return this.#callers.get(target) ?? [];
  }

  #callers: Map<Node, ReturnType<App['callersOf']>> | undefined;

  #indexCallers(): Map<Node, ReturnType<App['callersOf']>> {
    const index = new Map<Node, ReturnType<App['callersOf']>>();
    for (const source of this.files.map((file) => this.sourceOf(file)))
      for (const node of [...source.all('CallExpression'), ...source.all('JSXOpeningElement')]) {
        const called = this.functionOf({
          source,
          node: node.type === 'CallExpression' ? node.callee : node.name,
        })?.node;
        if (called && !index.get(called)?.push({ source, node }))
          index.set(called, [{ source, node }]);
      }
    return index;
  }
}
