/** The files stay as they are, and the app's own code goes on choosing the locale. */

import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeLocale, negotiate, normalizeLocale } from '@ftlkit/core';
import { findConfigFile, listFiles, posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../command.js';
import { attributeOf, nameOf, propertyOf, Source } from '../edit/source.js';
import { wrapConfig } from '../init/checks/config.js';
import { count } from '../terminal.js';
import { localName, replaceImports } from './imports.js';
import type { Migration } from './migration.js';
import { foldersIn } from './folders.js';
import { writeConfig } from './write-config.js';

const FLUENT_REACT = /^@fluent\/react(?![\w-])/;

const NAMES =
  /^(\*|Localized(Props)?|useLocalization|withLocalization|WithLocalizationProps|LocalizationProvider|ReactLocalization|MarkupParser)$/;

const localesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter(
      (name) => describeLocale(name.replace(/\.ftl$/i, '')) && !/^(src|app|lib|web)$/.test(name),
    )
    .filter(
      (name) =>
        /\.ftl$/i.test(name) || listFiles(join(folder, name)).some((file) => /\.ftl$/i.test(file)),
    )
    .map((name) => normalizeLocale(name.replace(/\.ftl$/i, '')));

export function migrateFluentReact(migration: Migration, flags: Flags): string {
  const { root, config } = migration;
  const named = textFlag(flags, 'from') ?? textFlag(flags, 'dir');
  const [dir] = (named ? [resolve(named)] : foldersIn(root, 4)).toSorted(
    (a, b) => localesIn(b).length - localesIn(a).length,
  );
  const locales = localesIn(dir!);
  if (!locales.length)
    throw new Error('No folder with a file such as en/app.ftl was found. Name it with --from.');
  config.dir = posixRelative(root, dir!) || '.';
  config.defaultLocale =
    textFlag(flags, 'default-locale') ?? negotiate(['en-US'], locales, locales[0]!);
  if (migration.sourcesWith(/useIsolating:\s*false/).length) config.useIsolating = false;
  for (const source of migration.sourcesWith(/new FluentBundle\([^]*\bfunctions\b/))
    migration.leave(
      source,
      { start: source.text.search(/\bfunctions\b/) },
      'give these functions to ftlkit too: see "Your own functions" in docs/messages.md',
    );

  const typedValue = /new Fluent(Number|DateTime)\(/;
  for (const source of migration.sourcesWith(typedValue))
    migration.leave(
      source,
      { start: source.text.search(typedValue) },
      'pass the plain value, and write these options into NUMBER() or DATETIME() in the message',
    );

  const loader = addPlugin(migration);
  migration.edit(/<LocalizationProvider/, 'provider', (source) => {
    const name = localName(source, FLUENT_REACT, 'LocalizationProvider');
    const providers = source
      .all('JSXOpeningElement')
      .filter((each) => name && nameOf(each.name) === name);
    for (const provider of providers) {
      if (/\.(test|spec|stories)\./.test(source.file))
        migration.leave(source, provider, "use <TestFluentProvider locale>, from 'ftlkit/testing'");
      else if (!loader)
        migration.leave(
          source,
          provider,
          'add load={(locale) => …}, which fetches a bundle that "ftlkit compile --out DIR" wrote',
        );
      else {
        source.edits.appendLeft(
          (attributeOf(provider, 'l10n') ?? provider.name).end,
          ' load={loadBundle}',
        );
        if (provider === providers[0]) source.addImport(...loader);
        migration.leave(
          source,
          provider,
          'only the locale of l10n is read now: pass locale in its place, and remove the code that loads the .ftl files',
        );
      }
    }
  });
  if (
    replaceImports(migration, FLUENT_REACT, {
      '@fluent/react': { to: 'ftlkit/compat/fluent-react', names: NAMES },
    })
  )
    migration.replaceDependency('@fluent/react');
  writeConfig(migration);
  return `Found ${count(locales.length, 'locale')} in ${config.dir}.`;
}

/** Gives the import of what loads a bundle. Nothing, for a bundler that ftlkit has no plugin for. */
function addPlugin(migration: Migration): [names: string, from: string] | undefined {
  const { root, plan } = migration;
  const [next, vite] = ['next.config', 'vite.config'].map((name) => findConfigFile(root, name));
  const file = next ?? vite;
  if (!file) return undefined;
  const source = new Source(file, plan.read(file));
  if (!/ftlkit\/(next\/plugin|vite)/.test(source.text)) {
    const list = source
      .all('ObjectExpression')
      .map((object) => propertyOf(object, 'plugins'))
      .find((node) => node?.type === 'ArrayExpression');
    if (next) wrapConfig(source);
    else if (list) {
      source.edits.appendLeft(
        list.start + 1,
        source.textOf(list) === '[]' ? 'fluent()' : 'fluent(), ',
      );
      source.addStatement(`import fluent from ${source.quote('ftlkit/vite')}`);
    }
    if (source.edits.hasChanged()) plan.edit(file, source.edits.toString(), 'plugin');
    else
      migration.leave(
        source,
        source.program,
        `add the plugin of 'ftlkit/${next ? 'next/plugin' : 'vite'}'`,
      );
  }
  return next ? ['loadBundle', 'ftlkit/next/bundles'] : ['load as loadBundle', 'virtual:ftlkit'];
}
