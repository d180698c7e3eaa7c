import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findLocale, normalizeLocale } from '@ftlkit/core';
import { findConfigFile, posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../../command.js';
import { writeComment } from '../../ftl/write.js';
import { type Catalog, findCatalogs } from '../../icu/catalogs.js';
import { describeImport, planImport, sourceLocaleOf } from '../../import/plan.js';
import { foldersIn } from '../folders.js';
import { replaceImports, type Replacements } from '../imports.js';
import type { Migration } from '../migration.js';
import { writeConfig } from '../write-config.js';
import { adaptProviders, inlineFormats, replacePlugin, replaceProxy } from './edits.js';
import { carryRequest, importedFolders } from './request.js';
import { readRouting, toOurRouting, unusualSpellings } from './routing.js';

export const NEXT_INTL = /^(next|use)-intl(?![\w-])/;

const entry = (path: string, names: string): Replacements[string] => ({
  to: `ftlkit/compat/next-intl${path}`,
  names: RegExp(`^(\\*|${names.trim().split(/\s+/).join('|')})$`),
});
const MAIN = entry(
  '',
  `useTranslations useLocale useFormatter useNow useTimeZone useMessages createTranslator createFormatter hasLocale
  (NextIntlClient|Intl)Provider _Translator AbstractIntlMessages AppConfig (DateTime|Number)FormatOptions Formats Locale Messages Timezone
  (Markup|Rich)TagsFunction (Markup|Rich)?TranslationValues (Message|Namespace)Keys NestedKeyOf`,
);
const REPLACEMENTS: Replacements = {
  'next-intl': MAIN,
  'use-intl': MAIN,
  'use-intl/core': MAIN,
  'use-intl/react': MAIN,
  'next-intl/server': entry(
    '/server',
    `get(Translations|Formatter|TimeZone|Locale|Now|Messages|RequestConfig) (unstable_)?setRequestLocale RequestConfig GetRequestConfigParams`,
  ),
  'next-intl/navigation': entry('/navigation', 'createNavigation'),
  'next-intl/routing': entry(
    '/routing',
    'defineRouting RoutingConfig Pathnames LocalePrefix(Mode)?',
  ),
  'next-intl/middleware': entry('/middleware', 'default'),
};

/** Gives the report on the catalogs. */
export function migrateNextIntl(migration: Migration, flags: Flags): string {
  const { root, config, plan } = migration;
  const nextConfig = findConfigFile(root, 'next.config');
  if (!nextConfig)
    throw new Error(
      `${root} has no next.config. Run this in the app's folder, or name that with --root.`,
    );
  if (/\bi18n\s*:\s*\{/.test(plan.read(nextConfig)))
    throw new Error(
      `${nextConfig} has the Pages Router's "i18n", which ftlkit does not support. Move to a [locale] segment first.`,
    );

  const found = findTheirCatalogs(migration, textFlag(flags, 'from'));
  const routing = readRouting(migration);
  const request = carryRequest(migration, !!routing);
  const names = routing?.locales ?? found.map(({ name }) => name);
  const catalogs = found.filter(({ name }) => findLocale(name, names));
  const defaultLocale =
    textFlag(flags, 'default-locale') ??
    routing?.defaultLocale ??
    request.literals.find((text) => names.includes(text)) ??
    sourceLocaleOf(catalogs, 'en') ??
    '';
  if (!catalogs.some(({ name }) => findLocale(name, [defaultLocale])))
    throw new Error(
      `There is no catalog for the default locale${defaultLocale && ` "${defaultLocale}"`}. Name it with --default-locale.`,
    );

  const dir = resolve(textFlag(flags, 'dir') ?? join(root, 'locales'));
  const imported = planImport(plan, { catalogs, dir, defaultLocale, formats: request.formats });
  for (const name of names.filter(
    (each) =>
      !findLocale(
        each,
        catalogs.map(({ locale }) => locale),
      ),
  )) {
    const file = join(dir, normalizeLocale(name), 'messages.ftl');
    if (!existsSync(file))
      plan.create(
        file,
        `${writeComment('This locale had no catalog, so all its messages fall back.', '###')}\n`,
      );
  }

  const spellings = unusualSpellings(names);
  const ourRouting = {
    ...(routing && toOurRouting(routing, names)),
    ...(spellings.length && { spellings }),
  };
  // With no routing, next-intl asked neither the cookie nor the browser.
  if (!routing && !config.request) Object.assign(ourRouting, { detection: false });
  const path = posixRelative(root, dir);
  const carried = { ...config };
  for (const key of Object.keys(config)) delete config[key as 'dir'];
  // ICU puts no marks around values.
  Object.assign(
    config,
    path !== 'locales' && { dir: path },
    { defaultLocale, useIsolating: false },
    carried,
    Object.keys(ourRouting).length && { routing: ourRouting },
  );

  if (!replacePlugin(migration) && !plan.read(nextConfig).includes('ftlkit/next/plugin'))
    migration.leave(
      { file: nextConfig, text: '' },
      { start: 0 },
      "export withFluent(config), from 'ftlkit/next/plugin'",
    );
  replaceProxy(migration);
  adaptProviders(migration, !!routing);
  inlineFormats(migration, request.formats);
  for (const source of migration.sourcesWith(/createTranslator\s*\(/))
    migration.leave(
      source,
      { start: source.text.search(/createTranslator\s*\(/) },
      'write await getTranslations({ locale, namespace }), or give it a bundle in place of locale and messages',
    );
  if (replaceImports(migration, NEXT_INTL, REPLACEMENTS))
    for (const name of ['next-intl', 'use-intl']) migration.replaceDependency(name);
  writeConfig(migration);
  return describeImport(imported, catalogs);
}

const USUAL_NAME = /^(messages?|locales?|langs?|languages|i18n|intl|translations?|dictionaries)$/;

function findTheirCatalogs(migration: Migration, named: string | undefined): Catalog[] {
  const code = migration
    .sourcesWith(/Translations/)
    .map(({ text }) => text)
    .join('\n');
  // Whether a file per namespace was merged or nested is up to the app's own code, so its calls decide.
  const isNamespace = (name: string): boolean =>
    ['"', "'"].some((quote) =>
      [quote, '.'].some(
        (end) =>
          code.includes(`(${quote}${name}${end}`) ||
          code.includes(`namespace: ${quote}${name}${end}`),
      ),
    );
  const usual = migration.folders
    .flatMap((folder) => foldersIn(folder, 4))
    .filter((folder) => USUAL_NAME.test(basename(folder)));
  const choices = (named ? [[resolve(named)]] : [importedFolders(migration), usual]).map(
    (folders) =>
      folders
        .map((folder) => findCatalogs(folder, isNamespace))
        .toSorted((a, b) => b.length - a.length)[0] ?? [],
  );
  const catalogs = choices.find(({ length }) => length);
  if (catalogs) return catalogs;
  throw new Error(
    named
      ? `${named} has no file such as en.json.`
      : 'No folder with a file such as en.json was found. Name it with --from.',
  );
}
