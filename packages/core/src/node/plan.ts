/** Decides, from the folders that were found, which files make up which locale. */

import { join, posix, resolve, sep } from 'node:path';
import type { Plan } from '../addon/types.js';
import type { Diagnostic } from '../diagnostic.js';
import { describeLocale, findLocale, normalizeLocale } from '../locale-name.js';
import { negotiate } from '../negotiate.js';
import { fallbackChain } from './fallbacks.js';
import { isolatesAll } from './isolation.js';
import type { AssemblyOptions } from './options.js';
import type { Folder, Scan } from './scan.js';

export interface CompileOptions extends AssemblyOptions {
  defaultLocale: string;
  /** Compile only these locales. Their fallbacks are still read. */
  only?: readonly string[];
  /** Add `en-XA` and `ar-XB`. */
  pseudo?: boolean;
  /** Leave the text apart, for `transformMessages` to finish later. */
  splitText?: boolean;
  /** Also list the entries, with their places: of each locale, or of the default one. */
  outline?: boolean | 'source';
  /** Of a locale with no outline, keep only the translations that select. Reports and types need no more. */
  abridged?: boolean;
  /** By path, the text to compile in place of a file's own, such as what an editor has not saved. */
  texts?: ReadonlyMap<string, string>;
}

/** The default locale has no files. */
export class NoDefaultLocale extends Error {}

const PSEUDO_LOCALES: Record<string, 'accented' | 'bidi'> = {
  'en-XA': 'accented',
  'ar-XB': 'bidi',
};

export interface AssemblyPlan {
  /** What the addon needs to compile `targets`. */
  nativePlan: Plan;
  locales: string[];
  defaultLocale: string;
  /** The locales to compile. */
  targets: string[];
  /** For each locale, the real locales that its text may come from. */
  chains: Map<string, string[]>;
  diagnostics: Diagnostic[];
}

/** `dir`, then the folders that override it. */
export const rootsOf = ({ dir = 'locales', overrides = [] }: AssemblyOptions): string[] =>
  [dir, overrides].flat().map((path) => resolve(/* turbopackIgnore: true */ path));

/** A locale's folders, by root. One root can have several: `pt_BR` and `pt-BR`. */
type Layers = Array<Array<Folder & { path: string }>>;

export function planAssembly(options: CompileOptions, scan: Scan): AssemblyPlan {
  const { found, strays } = groupByLocale(options, scan);
  const defaultLocale = findDefaultLocale(options, [...found.keys()]);
  const real = [...found.keys()].filter(
    (name) => name === defaultLocale || !options.locales || findLocale(name, options.locales),
  );
  const chains = new Map(
    real.map((name) => [name, fallbackChain(name, real, defaultLocale, options.fallbacks)]),
  );
  const pseudo = Object.keys(options.pseudo ? PSEUDO_LOCALES : {}).filter((n) => !chains.has(n));
  for (const name of pseudo) chains.set(name, chains.get(defaultLocale)!);

  const locales = [...real, ...pseudo];
  const targets = locales.filter((name) => !options.only || options.only.includes(name));
  return {
    locales,
    defaultLocale,
    targets,
    chains,
    diagnostics: targets.flatMap((name) => [
      ...diagnoseFolders(name, found.get(name), options),
      ...(name === defaultLocale ? strays.map((file) => strayFile(file, name)) : []),
    ]),
    get nativePlan() {
      const scopes = [...new Set([defaultLocale, ...targets.flatMap((name) => chains.get(name)!)])];
      return {
        scopes: scopes.map((locale) => ({ locale, layers: filesOf(found.get(locale)!, options) })),
        targets: targets.map((name) => ({
          chain: chains.get(name)!.map((link) => scopes.indexOf(link)),
          isolating: chains.get(name)!.map((link) => isolatesAll(options, link, name)),
          outline: options.outline === 'source' ? name === defaultLocale : !!options.outline,
          pseudo: pseudo.includes(name) ? PSEUDO_LOCALES[name] : undefined,
        })),
        source: 0,
        splitText: !!(options.splitText || options.transform),
        abridged: !!options.abridged,
      };
    },
  };
}

/** A file beside the locales' folders may be anything, so its name has to be that of a known language. */
function namesLocale(name: string, { defaultLocale, locales = [] }: CompileOptions): boolean {
  const language = describeLocale(name)?.language;
  const known = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return !!((language && known.of(language)) || findLocale(name, [defaultLocale, ...locales]));
}

function groupByLocale(
  options: CompileOptions,
  scan: Scan,
): { found: Map<string, Layers>; strays: string[] } {
  const strays: string[] = [];
  const roots = rootsOf(options);
  const found = new Map<string, Layers>();
  for (const [layer, root] of roots.entries()) {
    const folders = scan[layer];
    if (!folders) {
      throw new Error(
        layer === 0
          ? `The folder of locales ${root} does not exist. Create it, with a file such as en/app.ftl, or point "dir" at yours.`
          : `The folder ${root} does not exist. Create it, or take it out of "overrides".`,
      );
    }
    for (const folder of folders) {
      if (folder.isFile && !namesLocale(folder.name, options)) {
        strays.push(join(root, folder.resources[0]!));
        continue;
      }
      const locale = normalizeLocale(folder.name);
      if (!found.has(locale))
        found.set(
          locale,
          Array.from(roots, () => []),
        );
      found
        .get(locale)!
        [layer]!.push({ ...folder, path: folder.isFile ? root : join(root, folder.name) });
    }
  }
  return { found: new Map([...found].toSorted(([a], [b]) => (a < b ? -1 : 1))), strays };
}

const strayFile = (file: string, locale: string): Diagnostic => ({
  severity: 'warning',
  code: 'stray-file',
  message: `This file belongs to no locale, so it is skipped. Move it into a locale's folder, such as ${locale}, or name it for its language.`,
  file,
  line: 1,
  column: 1,
  locale,
});

function findDefaultLocale(options: CompileOptions, found: string[]): string {
  const locale = findLocale(options.defaultLocale, found);
  if (locale) return locale;
  const folder = join(rootsOf(options)[0]!, options.defaultLocale);
  const similar = negotiate(
    [options.defaultLocale],
    found.filter((name) => !/-x-/i.test(name)),
    '',
  );
  const choice = similar ? `'${similar}'` : `one of ${found.join(', ')}`;
  throw new NoDefaultLocale(
    `The default locale "${options.defaultLocale}" has no .ftl files. Add one to ${folder}` +
      (found.length ? `, or set "defaultLocale" to ${choice}.` : '.'),
  );
}

/** The folder's resources that a path in `resources` names: a file, or all of a subfolder. */
function resourcesAt(folder: Folder, path: string): string[] {
  const wanted = posix.normalize(path.replaceAll('\\', '/')).replace(/^\/|\/$/g, '');
  return folder.resources.filter((name) => name === wanted || name.startsWith(`${wanted}/`));
}

function filesOf(
  layers: Layers,
  { resources, texts }: CompileOptions,
): Plan['scopes'][number]['layers'] {
  const chosen = (folder: Folder): Iterable<string> =>
    resources && !folder.isFile
      ? new Set(resources.flatMap((path) => resourcesAt(folder, path)))
      : folder.resources;
  return layers.map((folders) =>
    folders.flatMap((folder) =>
      Array.from(chosen(folder), (name) => {
        const file = folder.path + sep + name.replaceAll('/', sep);
        return { file, source: texts?.get(file) };
      }),
    ),
  );
}

function diagnoseFolders(
  locale: string,
  layers: Layers = [],
  options: CompileOptions,
): Diagnostic[] {
  const folders = layers.flat();
  if (!folders[0]) return [];
  const { path: home } = folders[0];
  const common = { severity: 'warning', line: 1, column: 1, locale } as const;
  const missing = (options.resources ?? [])
    .filter((path) =>
      folders.every((folder) => !folder.isFile && !resourcesAt(folder, path).length),
    )
    .map((path) => ({
      ...common,
      code: 'missing-resource',
      file: join(home, path),
      message: `${locale} lacks "${path}", so its messages fall back. Add it, or take it out of "resources".`,
    }));
  const skipped = folders
    .flatMap((folder) => folder.skipped)
    .map(({ path, reason }) => ({
      ...common,
      code: 'unreadable',
      file: path,
      message: `This path is skipped: ${reason}. Mend it or remove it.`,
    }));
  return [...missing, ...skipped];
}
