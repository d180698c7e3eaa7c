/** Moves the pages under the locale's segment, and keeps every reference to and from them right. */

import { statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { posixRelative, SOURCE_FILE } from '@ftlkit/project';
import { type Source, stringOf } from '../edit/source.js';
import { type App, isWithin, roleOf, segmentsOf } from './app.js';
import { specifiersIn } from '../edit/specifiers.js';
import { type Setup, sourceOf } from './steps.js';

const SEGMENT_IMAGE = /^((apple-)?icon|(opengraph|twitter)-image)\d*\./;
const STYLE_OR_MARKDOWN = /\.(s?css|sass|less|mdx?)$/;
const RELATIVE = /^\.\.?(\/|$)/;

export function moveUnderSegment(setup: Setup, isFresh: boolean): void {
  const { app, plan } = setup;
  for (const file of app.files.filter((each) => isWithin(app.folder, each)))
    if (belongsInSegment(app, file) || (isFresh && isStarterAsset(app, file)))
      plan.move(file, inSegment(app, file));

  for (const file of app.files) {
    if (SOURCE_FILE.test(file))
      plan.edit(file, withCodeReferences(setup, sourceOf(setup, file)), 'updated paths');
    else if (STYLE_OR_MARKDOWN.test(file))
      plan.edit(file, withTextReferences(setup, file), 'updated paths');
  }
}

const inSegment = ({ folder, segment }: App, path: string): string =>
  join(folder, segment, relative(folder, path));

const isStarterAsset = (app: App, file: string): boolean =>
  /^([^/]*\.css$|fonts\/)/.test(posixRelative(app.folder, file));

/** Pages move with what lies in their folders. What others call by its URL stays. */
function belongsInSegment(app: App, file: string): boolean {
  if (app.routeFiles.includes(file)) return true;
  // Next allows one name for the parameters of one level.
  if (segmentsOf(app.folder, file)[0]?.startsWith('[')) return true;
  if (/^(route|sitemap)$/.test(roleOf(file)) || basename(file).startsWith('.')) return false;
  if (dirname(file) === app.folder) return false;
  if (SEGMENT_IMAGE.test(basename(file))) return true;

  const holds = (folder: string, files: string[]): boolean =>
    files.some((each) => isWithin(folder, each));
  const handlers = app.files.filter((each) => roleOf(each) === 'route');
  for (let folder = dirname(file); folder !== app.folder; folder = dirname(folder)) {
    if (holds(folder, app.routeFiles)) return true;
    if (holds(folder, handlers)) return false;
  }
  return false;
}

function withCodeReferences(setup: Setup, source: Source): string {
  const specifiers = new Set(specifiersIn(source));
  for (const node of [...source.all('Literal'), ...source.all('TemplateLiteral')]) {
    const value = stringOf(node);
    if (value === undefined) {
      const head =
        node.type === 'TemplateLiteral' && specifiers.has(node) ? node.quasis[0]?.value.raw : '';
      const folder = head?.slice(0, head.lastIndexOf('/') + 1);
      const updated = folder && updatedFolder(setup, source.file, folder);
      if (updated)
        source.replace({ start: node.start + 1, end: node.start + 1 + folder.length }, updated);
    } else if (specifiers.has(node) || isAssetPath(source, value)) {
      const updated = updatedSpecifier(setup, source.file, value);
      if (updated) source.replace(node, source.quote(updated));
    }
  }
  return source.edits.toString();
}

/** As `next/font/local` and `new URL(…, import.meta.url)` take them. */
const isAssetPath = ({ file, text }: Source, value: string): boolean =>
  /next\/font\/local|import\.meta\.url/.test(text) &&
  RELATIVE.test(value) &&
  isFile(resolve(dirname(file), value));

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const TEXT_REFERENCE =
  /(?<=(?:@(?:import|use|forward|source|config|plugin|reference)|\bfrom|^import)\s+['"])[^'"\n]+|(?<=url\(['"]?)[^'"()\n]+/gm;

function withTextReferences(setup: Setup, file: string): string {
  if (file.endsWith('.md')) return setup.plan.read(file);
  return setup.plan
    .read(file)
    .replace(TEXT_REFERENCE, (path) => updatedSpecifier(setup, file, path) ?? path);
}

function relativeSpecifier(importer: string, path: string): string {
  const name = posixRelative(dirname(importer), path);
  return RELATIVE.test(name) ? name : `./${name}`;
}

/** Nothing, if the specifier stays right. */
function updatedSpecifier(
  { app, plan }: Setup,
  importer: string,
  specifier: string,
): string | undefined {
  const [path = '', query = ''] = specifier.split(/(?=\?)/);
  const target = app.imports.resolve(path, importer);
  const hasMoved = !!target && plan.destinationOf(target) !== target;
  const from = plan.destinationOf(importer);

  if (RELATIVE.test(path)) {
    const named = resolve(dirname(importer), path);
    const wanted = hasMoved ? inSegment(app, named) : named;
    return resolve(dirname(from), path) === wanted
      ? undefined
      : relativeSpecifier(from, wanted) + query;
  }
  if (!hasMoved) return undefined;

  const name = posixRelative(app.folder, target);
  const stem = name.replace(/\.[cm]?[jt]sx?$/, '');
  const tail = [name, stem, `${stem}.js`, stem.replace(/\/index$/, '')].find((each) =>
    path.endsWith(each),
  );
  const alias = tail && path.slice(0, -tail.length);
  const reachesApp = app.routeFiles.every(
    (file) => app.imports.resolve(alias + posixRelative(app.folder, file), importer) === file,
  );
  return tail && reachesApp
    ? `${alias}${app.segment}/${tail}${query}`
    : relativeSpecifier(from, inSegment(app, join(app.folder, stem))) + query;
}

/** For the fixed start of an import such as `./posts/${slug}.mdx`. */
function updatedFolder({ app, plan }: Setup, importer: string, folder: string): string | undefined {
  if (!RELATIVE.test(folder)) return undefined;
  const named = resolve(dirname(importer), folder);
  const hasMoved =
    named.startsWith(app.folder + sep) &&
    app.files.some((file) => isWithin(named, file) && plan.destinationOf(file) !== file);
  const updated = relativeSpecifier(
    plan.destinationOf(importer),
    hasMoved ? inSegment(app, named) : named,
  );
  return updated.replace(/\/?$/, '/');
}
