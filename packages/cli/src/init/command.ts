import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeLocale, normalizeLocale } from '@ftlkit/core';
import { LOCALE_SEGMENT, routerFolder } from '@ftlkit/next-plugin';
import { DECLARATIONS_FILE, findConfigFile, listFiles } from '@ftlkit/project';
import { type Command, textFlag } from '../command.js';
import { addEditorPlugin, localizeLayout, wrapNextConfig } from './edits.js';
import { MESSAGES, NOT_FOUND, NOT_INSTANT, PROXY, UNKNOWN_PAGE } from './templates.js';
import { Workspace } from './workspace.js';
import { ROOT_FLAG, rootOf } from '../open-project.js';

export const init: Command = {
  summary: 'Sets up a fresh Next app. It overwrites nothing, and lists what is left for you to do.',
  flags: {
    'default-locale': { value: 'NAME', help: 'The source locale. Default: en' },
    ...ROOT_FLAG,
  },
  run(flags) {
    const root = rootOf(flags);
    const locale = normalizeLocale(textFlag(flags, 'default-locale') ?? 'en');
    if (!describeLocale(locale))
      throw new Error(`"${locale}" is no language tag, such as en or pt-BR.`);
    const app = routerFolder(root, 'app');
    if (!app)
      throw new Error(
        `${root} has no app folder. Run this in a Next app that uses the App Router.`,
      );

    const workspace = new Workspace(root);
    const isTypeScript = existsSync(join(root, 'tsconfig.json'));
    const hasMessages = listFiles(join(root, 'locales')).some((name) => /\.ftl$/i.test(name));
    if (!hasMessages) workspace.create(join(root, 'locales', locale, 'app.ftl'), MESSAGES);
    setUpConfig(workspace, root, locale);
    setUpProxy(workspace, dirname(app), isTypeScript ? 'ts' : 'js');
    if (setUpLayout(workspace, app) && !hasMessages) {
      const extension = isTypeScript ? 'tsx' : 'js';
      workspace.create(join(app, '[locale]', `not-found.${extension}`), NOT_FOUND);
      workspace.create(
        join(app, '[locale]', '[...rest]', `page.${extension}`),
        UNKNOWN_PAGE + (cachesComponents(root) ? NOT_INSTANT : ''),
      );
      workspace.discardBuilt(join(root, '.next', 'types'));
    }
    if (isTypeScript) {
      workspace.edit(join(root, 'tsconfig.json'), 'ftlkit/editor', addEditorPlugin);
      const ignore = (text: string): string => `${text.trimEnd()}\n${DECLARATIONS_FILE}\n`;
      workspace.edit(join(root, '.gitignore'), DECLARATIONS_FILE, ignore);
    }
    const manifest = join(root, 'package.json');
    if (existsSync(manifest) && !readFileSync(manifest, 'utf8').includes('"ftlkit"'))
      workspace.leave(manifest, 'install ftlkit');
    console.log(workspace.report(join(app, '[locale]')));
    return 0;
  },
};

const cachesComponents = (root: string): boolean =>
  /cacheComponents:\s*true/.test(readFileSync(findConfigFile(root, 'next.config')!, 'utf8'));

function setUpConfig(workspace: Workspace, root: string, locale: string): void {
  const options = `{ defaultLocale: '${locale}' }`;
  const file = findConfigFile(root, 'next.config');
  if (!file) {
    const text = wrapNextConfig('const config = {};\n\nexport default config;\n', options)!;
    workspace.create(join(root, 'next.config.mjs'), text);
  } else if (!workspace.edit(file, 'withFluent', (source) => wrapNextConfig(source, options))) {
    workspace.leave(file, `export withFluent(yourConfig, ${options}), from 'ftlkit/next/plugin'`);
  }
}

function setUpProxy(workspace: Workspace, folder: string, extension: string): void {
  const file = findConfigFile(folder, 'proxy') ?? findConfigFile(folder, 'middleware');
  if (!file) workspace.create(join(folder, `proxy.${extension}`), PROXY);
  else if (!readFileSync(file, 'utf8').includes('createFluentProxy')) {
    workspace.leave(
      file,
      "pass your response through createFluentProxy(), from 'ftlkit/next/proxy'",
    );
  }
}

const MOVED = /^((layout|page)\.[jt]sx?|.*\.css|fonts)$/;
const STAYING = /^(api|\..*|favicon\.ico|(icon|apple-icon|robots|sitemap|manifest)\..*)$/;

/** Whether it moved the pages. With any more of them, a move could break their imports. */
function setUpLayout(workspace: Workspace, app: string): boolean {
  const names = readdirSync(app).filter((name) => !STAYING.test(name));
  if (names.some((name) => LOCALE_SEGMENT.test(name))) return false;

  const layout = names.find((name) => name.startsWith('layout.'));
  const read = (name: string): string => readFileSync(join(app, name), 'utf8');
  const isMovable = (name: string): boolean =>
    MOVED.test(name) && (name === 'fonts' || !/['"(]\.\.\/|@\/app\//.test(read(name)));
  if (!layout || !names.every(isMovable) || !localizeLayout(read(layout))) {
    workspace.leave(
      app,
      'move the layout and pages into [locale], and write the layout as docs/getting-started.md shows',
    );
    return false;
  }
  for (const name of names) workspace.move(join(app, name), join(app, '[locale]', name));
  workspace.edit(join(app, '[locale]', layout), 'getFtl', localizeLayout);
  return true;
}
