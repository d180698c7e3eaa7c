/** The files stay as they are, and the app's own code goes on choosing the locale. */

import { findConfigFile, posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../../command.js';
import { attributeOf, propertyOf, Source, stringOf } from '../../edit/source.js';
import { specifiersIn } from '../../edit/specifiers.js';
import { wrapConfig } from '../../edit/next-config.js';
import { count } from '../../terminal.js';
import { chooseDefaultLocale, namedDefaults } from '../default-locale.js';
import { settleDependencies } from '../dependencies.js';
import { proveResources } from './proof.js';
import { findLocales } from './ftl-files.js';
import { replaceImports } from '../imports.js';
import type { Migration } from '../migration.js';
import { writeConfig } from '../write-config.js';

export const FLUENT_REACT = /^@fluent\/react(?![\w-])/;

const NAMES =
  /^(\*|Localized(Props)?|useLocalization|withLocalization|WithLocalizationProps|LocalizationProvider|ReactLocalization|MarkupParser)$/;

export async function migrateFluentReact(migration: Migration, flags: Flags): Promise<string> {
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
  carryBundleOptions(migration);
  const proof = await proveResources(migration, dir, config.defaultLocale);

  const loader = addPlugin(migration);
  migration.edit(/<LocalizationProvider/, 'provider', (source) => {
    const providers = source
      .all('JSXOpeningElement')
      .filter(
        ({ name }) => migration.exportOf(name, source) === '@fluent/react LocalizationProvider',
      );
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
          'only the locale of l10n is read now: pass locale in its place, and remove the code that loads the .ftl files. Its children wait for that bundle: for renderToString and tests, see docs/guides/from-fluent-react.md',
        );
      }
    }
  });
  const isReplaced = replaceImports(migration, FLUENT_REACT, {
    '@fluent/react': { to: 'ftlkit/compat/fluent-react', names: NAMES },
  });
  settleDependencies(migration, ['@fluent/react'], isReplaced);
  if (!migration.isResumed) writeConfig(migration);
  const differences = [
    "The provider's children wait for the first bundle.",
    locales.length > 1 &&
      `A missing message comes from ${config.defaultLocale}, and not from the reader's next language.`,
    migration.imports(/ Localized$/) && 'Markup in a variable stays text.',
  ];
  migration.differences.push(...differences.filter((each) => each !== false));
  return `Found ${count(locales.length, 'locale')} in ${config.dir}.\n${proof}`;
}

const CURES: Record<string, string> = {
  functions:
    'give these functions to ftlkit too: see "Your own functions" in docs/reference/messages.md',
  transform:
    'use the option "pseudo", or export this transform from the module that the option "setup" names',
};

function carryBundleOptions(migration: Migration): void {
  for (const source of migration.appSourcesWith(/Fluent(Bundle|Number|DateTime)/))
    for (const node of source.all('NewExpression')) {
      const [made, given] = [migration.exportOf(node.callee, source), node.arguments[1]];
      if (/^@fluent\/bundle Fluent(Number|DateTime)$/.test(made))
        migration.leave(
          source,
          node,
          'pass the plain value, and write these options into NUMBER() or DATETIME() in the message',
        );
      if (made !== '@fluent/bundle FluentBundle' || !given) continue;
      const options = migration.constantOf(given, source);
      for (const [name, value] of typeof options === 'object'
        ? Object.entries({ ...options })
        : [['options']]) {
        const isCarried = name === 'useIsolating' && typeof value === 'boolean';
        migration.accounts.settle(
          { kind: 'option', file: source.file, name: name! },
          isCarried ? 'carried' : 'listed',
        );
        if (!isCarried)
          migration.leave(
            source,
            given,
            CURES[name!] ?? `this is no constant: set ${name} in fluent.config`,
          );
        else if (!value) migration.config.useIsolating = false;
      }
    }
}

/** Gives the import of what loads a bundle. Nothing, for a bundler that ftlkit has no plugin for. */
function addPlugin(migration: Migration): [names: string, from: string] | undefined {
  const { root, plan } = migration;
  const [next, vite] = ['next.config', 'vite.config'].map((name) => findConfigFile(root, name));
  const file = next ?? vite;
  if (!file) return undefined;
  const source = new Source(file, plan.read(file));
  if (!specifiersIn(source).some((node) => stringOf(node)?.startsWith('ftlkit/'))) {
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
