// Paraglide, which compiles messages to functions. It is 290 MB, so only a benchmark installs it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../scripts/steps/run.js';
import { repository, writeFiles } from '../test/support/files.js';
import { mustRun } from '../test/support/next.js';

const PACKAGES = ['@inlang/paraglide-js@3.2.2', '@inlang/plugin-icu1@1.1.1'];
const home = join(repository, '.scratch', 'paraglide');

/** Its ICU has no tags, so a quoted `<` would keep its quotes. */
const withBareTags = (catalog) => JSON.stringify(catalog).replaceAll("'<'", '<');

/** `catalogs` are ICU messages by locale. It writes `messages.js` and more to `outdir`. */
export function compileWithParaglide(catalogs, baseLocale, outdir) {
  if (!existsSync(join(home, 'node_modules'))) {
    writeFiles(home, { 'package.json': '{ "private": true }' });
    mustRun(...npm(['install', '--no-audit', '--no-fund', ...PACKAGES]), home);
  }
  const locales = Object.keys(catalogs);
  const settings = {
    baseLocale,
    locales,
    modules: ['./node_modules/@inlang/plugin-icu1/dist/index.js'],
    'plugin.inlang.icu-messageformat-1': { pathPattern: './messages/{locale}.json' },
    telemetry: 'off',
  };
  writeFiles(home, {
    ...Object.fromEntries(
      locales.map((name) => [`messages/${name}.json`, withBareTags(catalogs[name])]),
    ),
    'project.inlang/settings.json': JSON.stringify(settings),
    'compile.mjs': `import { compile } from '@inlang/paraglide-js';
      await compile(${JSON.stringify({ project: './project.inlang', outdir, strategy: ['globalVariable', 'baseLocale'] })});
      process.exit();`,
  });
  mustRun(process.execPath, ['compile.mjs'], home);
  return outdir;
}
