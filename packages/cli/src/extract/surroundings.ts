/** What the rest of the app says of a file: where it renders, and what its components do with text. */

import { readFileSync } from 'node:fs';
import {
  createResolver,
  findConfigFile,
  listSources,
  posixRelative,
  type Project,
  type Reach,
  reachOf,
  type Resolver,
} from '@ftlkit/project';
import { LOCALE_SEGMENT } from '@ftlkit/next-plugin';
import { directiveOf, nameOf, Source } from '../edit/source.js';

/** Next renders these by themselves. */
const NO_PROVIDER =
  /^(src\/)?(pages\/_document|app\/([^_/][^/]*\/)*(global-error|(opengraph|twitter)-image|(apple-)?icon|route))\.\w+$/;
const OTHER_RENDERER = /['"](next\/og|@vercel\/og|@react-email\/|@react-pdf\/)/;
const PAGES_ROUTER = /^(src\/)?pages\//;
/** As in `slugify(children)`, `children.trim()`, `children: string` and `${children}`. */
const READS_CHILDREN =
  /\w(?<!Portal)\((props\.)?children[,)]|\bchildren[?!]?(\.[a-z]|: string)|\$\{(props\.)?children\}/;

interface AppFile {
  file: string;
  /** From the root. */
  path: string;
  text: string;
}

/** Of the given files, it finds the first that renders another. That may be the file itself. */
type FindRenderer = (file: string) => string | undefined;

export class Surroundings {
  readonly root: string;
  readonly #resolver: Resolver;
  readonly #findOutside: FindRenderer;
  /** The file that renders this one inside `'use cache'`, in an app where only the request has the locale. */
  readonly cacheAround: FindRenderer;

  constructor(project: Project) {
    this.root = project.root;
    this.#resolver = createResolver(project);
    const isNext = !!findConfigFile(this.root, 'next.config');
    const files = listSources(this.root).map((file) => ({
      file,
      path: posixRelative(this.root, file),
      text: readFileSync(file, 'utf8'),
    }));
    const wrappers = files.filter(({ path }) => /(^|\/)pages\/_app\.\w+$/.test(path));
    const hasProvider = this.#reachOf(wrappers).entryPoints.size > 0;
    const outside = files.filter(({ path, text }) => {
      if (text.includes('<FluentProvider')) return false;
      const isByNext = NO_PROVIDER.test(path) || (PAGES_ROUTER.test(path) && !hasProvider);
      return (
        OTHER_RENDERER.test(text) || (isNext && (isByNext || text.includes('react-dom/server')))
      );
    });
    this.#findOutside = this.#finderAmong(outside, ({ runFiles }, file) => runFiles.has(file));

    const hasSegment = files.some(({ path }) =>
      path.split('/').some((folder) => LOCALE_SEGMENT.test(folder)),
    );
    this.cacheAround = this.#finderAmong(
      hasSegment ? [] : files.filter(rendersInCache),
      ({ runFiles, clientFiles }, file) => runFiles.has(file) && !clientFiles.has(file),
    );
  }

  #reachOf(entries: AppFile[]): Reach {
    return reachOf(
      entries.map(({ file }) => file),
      this.#resolver,
    );
  }

  #finderAmong(
    renderers: AppFile[],
    renders: (reach: Reach, file: string) => boolean,
  ): FindRenderer {
    const byAny = this.#reachOf(renderers);
    const reaches = new Map<AppFile, Reach>();
    return (file) => {
      if (renderers.some((each) => each.file === file)) return file;
      if (!renders(byAny, file)) return undefined;
      return renderers.find((each) => {
        if (!reaches.has(each)) reaches.set(each, this.#reachOf([each]));
        return renders(reaches.get(each)!, file);
      })?.file;
    };
  }

  /** The file that renders this one where there is no provider, as for an email or an image. */
  outsideRendererOf({ file, text }: Source): string | undefined {
    return OTHER_RENDERER.test(text) ? file : this.#findOutside(file);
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

/** A private cache may read the request. */
function rendersInCache({ file, text }: AppFile): boolean {
  if (!text.includes('use cache')) return false;
  const source = new Source(file, text);
  return source
    .all('ExpressionStatement')
    .filter((node) => /^use cache(?!: private)/.test(directiveOf(node) ?? ''))
    .some((node) => source.all('JSXElement', source.parentOf(node)).length > 0);
}
