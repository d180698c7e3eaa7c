/** What the rest of the app says of a file: where it renders, and what its components do with text. */

import { readFileSync } from 'node:fs';
import {
  createResolver,
  findConfigFile,
  listSources,
  posixRelative,
  type Project,
  reachOf,
  type Resolver,
} from '@ftlkit/project';
import { nameOf, Source } from '../edit/source.js';

/** Next renders these by themselves. */
const NO_PROVIDER =
  /^(src\/)?(pages\/_document|app\/([^_/][^/]*\/)*(global-error|(opengraph|twitter)-image|(apple-)?icon|route))\.\w+$/;
const OTHER_RENDERER = /['"](next\/og|@vercel\/og|@react-email\/|@react-pdf\/)/;
const PAGES_ROUTER = /^(src\/)?pages\//;
/** As in `slugify(children)`, `children.trim()`, `children: string` and `${children}`. */
const READS_CHILDREN =
  /\w(?<!Portal)\((props\.)?children[,)]|\bchildren[?!]?(\.[a-z]|: string)|\$\{(props\.)?children\}/;

export class Surroundings {
  readonly root: string;
  readonly #resolver: Resolver;
  /** The files that render by themselves. */
  readonly #renderers: string[];
  readonly #outside: Set<string>;
  readonly #reached = new Map<string, Set<string>>();

  constructor(project: Project) {
    this.root = project.root;
    this.#resolver = createResolver(project);
    const isNext = !!findConfigFile(this.root, 'next.config');
    const files = listSources(this.root);
    const wrappers = files.filter((file) => /[\\/]pages[\\/]_app\.\w+$/.test(file));
    const hasProvider = reachOf(wrappers, this.#resolver).entryPoints.size > 0;
    this.#renderers = files.filter((file) => {
      const [path, text] = [posixRelative(this.root, file), readFileSync(file, 'utf8')];
      if (text.includes('<FluentProvider')) return false;
      const isByNext = NO_PROVIDER.test(path) || (PAGES_ROUTER.test(path) && !hasProvider);
      return (
        OTHER_RENDERER.test(text) || (isNext && (isByNext || text.includes('react-dom/server')))
      );
    });
    this.#outside = reachOf(this.#renderers, this.#resolver).runFiles;
  }

  /** The file that renders this one where there is no provider, as for an email or an image. It may be this one. */
  outsideRendererOf({ file, text }: Source): string | undefined {
    if (this.#renderers.includes(file) || OTHER_RENDERER.test(text)) return file;
    if (!this.#outside.has(file)) return undefined;
    return this.#renderers.find((each) => {
      if (!this.#reached.has(each))
        this.#reached.set(each, reachOf([each], this.#resolver).runFiles);
      return this.#reached.get(each)!.has(file);
    });
  }

  /** Whether the component of this name computes with its children, as far as its own file shows. */
  readsChildren(source: Source, name: string): boolean {
    const declaration = source
      .all('ImportDeclaration')
      .find(({ specifiers }) => specifiers.some(({ local }) => local.name === name));
    const [file] =
      (declaration && this.#resolver.resolve(declaration.source.value, source.file, 'client')) ??
      [];
    const text = file ? readFileSync(file, 'utf8') : source.text;
    if (!READS_CHILDREN.test(text)) return false;
    const home = file ? new Source(file, text) : source;
    const definition = [...home.all('FunctionDeclaration'), ...home.all('VariableDeclarator')].find(
      ({ id }) => nameOf(id) === name,
    );
    return definition ? READS_CHILDREN.test(home.textOf(definition)) : !!file;
  }
}
