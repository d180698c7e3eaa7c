import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findLocale, normalizeLocale } from '@ftlkit/core';
import { findConfigFile, posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../../command.js';
import { planImport, writeComment } from '@ftlkit/catalog';
import { describeImport } from '../../edit/import-report.js';
import { showProgress } from '../../terminal.js';
import { chooseDefaultLocale, namedDefaults } from '../default-locale.js';
import { settleDependencies } from '../dependencies.js';
import { replaceImports, type Replacements } from '../imports.js';
import type { Migration } from '../migration.js';
import { writeConfig } from '../write-config.js';
import { catalogsFor, findTheirCatalogs, withNesting } from './catalogs.js';
import { replaceCreateTranslator } from './create-translator.js';
import { adaptProviders, renameHeader, replacePlugin, replaceProxy } from './edits.js';
import { gatherFormats, inlineFormats } from './formats.js';
import { leaveMissingKeys, translatorCalls } from './keys.js';
import { fallbacksTo } from './layers.js';
import { leaveFilledGaps, leaveRawData } from './raw.js';
import { carryRequest } from './request.js';
import { readRouting, toOurRouting, unusualSpellings } from './routing.js';
import { checkSegment } from './segment.js';

const NEXT_INTL = /^(next|use)-intl(?![\w-])/;

const entry = (path: string, names: string): Replacements[string] => ({
  to: `ftlkit/compat/next-intl${path}`,
  names: RegExp(`^(\\*|${names.trim().split(/\s+/).join('|')})$`),
});
const MAIN = entry(
  '',
  `useTranslations useLocale useFormatter useNow useTimeZone useMessages createTranslator createFormatter hasLocale
  (NextIntlClient|Intl)Provider _Translator AbstractIntlMessages AppConfig (DateTime|Number)FormatOptions Formats Locale Messages Timezone
  (Markup|Rich)TagsFunction (Markup|Rich)?TranslationValues (Message|Namespace)Keys Nested(Key|Value)Of
  IntlConfig IntlError(Code)? RelativeTimeFormatOptions`,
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
  'next-intl/navigation': entry(
    '/navigation',
    'create(SharedPathnames|LocalizedPathnames)?Navigation QueryParams',
  ),
  'next-intl/routing': entry(
    '/routing',
    'defineRouting DomainsConfig RoutingConfig Pathnames LocalePrefix(Mode)?',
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

  const routing = readRouting(migration);
  const hasSegment = checkSegment(migration);
  const request = carryRequest(migration, hasSegment);
  const found = findTheirCatalogs(migration, textFlag(flags, 'from'), request.layered?.catalogs);
  const names = routing?.locales ?? found.map(({ name }) => name);
  const matched = catalogsFor(migration, names, found);
  const base = request.layered?.base;
  const defaultLocale =
    textFlag(flags, 'default-locale') ??
    routing?.defaultLocale ??
    chooseDefaultLocale(
      migration,
      matched.map(({ name }) => name),
      [...request.defaults, ...namedDefaults(migration), base],
    ) ??
    '';
  const original = matched.find(({ name }) => findLocale(name, [defaultLocale]));
  if (!original)
    throw new Error(
      `There is no catalog for the default locale${defaultLocale && ` "${defaultLocale}"`}. Name it with --default-locale.`,
    );

  const calls = translatorCalls(migration);
  const nest = withNesting(migration, original, calls);
  const [catalogs, entries] = [matched.map(nest), nest(original).read()];
  leaveMissingKeys(
    migration,
    calls,
    entries.map(({ key }) => key),
  );
  leaveRawData(migration, calls, entries);
  leaveFilledGaps(migration, calls, entries, catalogs, !!base);
  const fallbacks = fallbacksTo(base, defaultLocale, catalogs);
  const formats = gatherFormats(migration, calls, request.formats);

  const dir = resolve(textFlag(flags, 'dir') ?? join(root, 'locales'));
  const imported = planImport(plan, {
    catalogs,
    dir,
    defaultLocale,
    formats,
    onProgress: showProgress,
  });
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

  // An app may define a routing only for its list of locales.
  const hasUrls = hasSegment || migration.sourcesWith(/next-intl\/middleware/).length;
  const spellings = unusualSpellings(names);
  const ourRouting = {
    ...(routing && toOurRouting(hasUrls ? routing : { ...routing, localePrefix: 'never' }, names)),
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
    fallbacks && { fallbacks },
    carried,
    Object.keys(ourRouting).length && { routing: ourRouting },
  );

  const hadPlugin = replacePlugin(migration);
  if (hadPlugin && !request.isFound)
    migration.leaveInConfig(
      'no call of getRequestConfig was found, so nothing of the request config was carried over: if it picks the locale or the time zone, name it in the option "request"',
    );
  if (!hadPlugin && !plan.read(nextConfig).includes('ftlkit/next/plugin'))
    migration.leaveInConfig("export withFluent(config), from 'ftlkit/next/plugin'");
  replaceProxy(migration);
  renameHeader(migration);
  adaptProviders(migration, hasSegment);
  inlineFormats(migration, formats);
  replaceCreateTranslator(migration);
  const isReplaced = replaceImports(migration, NEXT_INTL, REPLACEMENTS);
  settleDependencies(migration, ['next-intl', 'use-intl'], isReplaced);
  writeConfig(migration);
  return describeImport(imported, catalogs);
}
