/** The files stay as they are, and the app's own code goes on choosing the locale. */

import { findConfigFile, posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../command.js';
import { attributeOf, nameOf, propertyOf, Source } from '../edit/source.js';
import { wrapConfig } from '../edit/next-config.js';
import { count } from '../terminal.js';
import { chooseDefaultLocale, namedDefaults } from './default-locale.js';
import { settleDependencies } from './dependencies.js';
import { findLocales } from './ftl-files.js';
import { localName, replaceImports } from './imports.js';
import type { Migration } from './migration.js';
import { writeConfig } from './write-config.js';

const FLUENT_REACT = /^@fluent\/react(?![\w-])/;

const NAMES =
  /^(\*|Localized(Props)?|useLocalization|withLocalization|WithLocalizationProps|LocalizationProvider|ReactLocalization|MarkupParser)$/;

export function migrateFluentReact(migration: Migration, flags: Flags): string {
  const { root, config } = migration;
  const { dir, locales } = findLocales(
    migration,
    textFlag(flags, 'from') ?? textFlag(flags, 'dir'),
  );
  config.dir = posixRelative(root, dir) || '.';
  config.defaultLocale =
    textFlag(flags, 'default-locale') ??
    chooseDefaultLocale(migration, locales, namedDefaults(migration));
  if (!config.defaultLocale)
    throw new Error('The code names no default locale. Name it with --default-locale.');
  if (migration.appSourcesWith(/useIsolating:\s*false/).length) config.useIsolating = false;
  for (const source of migration.appSourcesWith(/new FluentBundle\([^]*\bfunctions\b/))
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
      if (migration.isTest(source))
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
          'only the locale of l10n is read now: pass locale in its place, and remove the code that loads the .ftl files. Its children wait for that bundle: for renderToString and tests, see docs/migrating.md',
        );
      }
    }
  });
  const isReplaced = replaceImports(migration, FLUENT_REACT, {
    '@fluent/react': { to: 'ftlkit/compat/fluent-react', names: NAMES },
  });
  settleDependencies(migration, ['@fluent/react'], isReplaced);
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
