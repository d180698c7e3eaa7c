import { findConfigFile } from '@ftlkit/project';
import { type Flags, textFlag } from '../../command.js';
import { nameOf, propertyOf, Source } from '../../edit/source.js';
import { settleDependencies } from '../dependencies.js';
import { replaceImports, type Replacements, usesOf } from '../imports.js';
import type { Migration } from '../migration.js';
import { writeConfig } from '../write-config.js';
import { convert } from './convert.js';
import { replaceCreateTranslator } from './create-translator.js';
import { renameHeader, replacePlugin, replaceProxy } from './edits.js';
import { gatherFormats, inlineFormats } from './formats.js';
import { readCalls } from './keys.js';
import { adaptProviders, PROVIDER } from './providers.js';
import { carryRequest } from './request.js';
import { readRouting, TAKES_ROUTING } from './routing.js';
import { checkSegment } from './segment.js';

export const NEXT_INTL = /^(next|use)-intl(?![\w-])/;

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
export async function migrateNextIntl(migration: Migration, flags: Flags): Promise<string> {
  refuseUnsupported(migration);
  if (!migration.isResumed) takeStockOfOptions(migration);
  const hasSegment = checkSegment(migration);
  const { calls, namespaces } = readCalls(migration);
  const routing = migration.isResumed
    ? undefined
    : readRouting(migration, textFlag(flags, 'prefix'));
  const request = carryRequest(migration, hasSegment);
  const formats = gatherFormats(migration, calls, request.formats);
  const converted = migration.isResumed
    ? undefined
    : await convert(migration, flags, { routing, request, formats, calls, namespaces, hasSegment });

  const hadPlugin = replacePlugin(migration);
  if (hadPlugin && !request.files.length)
    migration.leaveInConfig(
      'no call of getRequestConfig was found, so nothing of the request config was carried over: if it picks the locale or the time zone, name it in the option "request"',
    );
  if (!hadPlugin && !usesOf(/^ftlkit\/next\/plugin/, migration).length)
    migration.leaveInConfig("export withFluent(config), from 'ftlkit/next/plugin'");
  replaceProxy(migration);
  renameHeader(migration);
  adaptProviders(migration, hasSegment);
  inlineFormats(migration, formats);
  replaceCreateTranslator(migration);
  const isReplaced = replaceImports(migration, NEXT_INTL, REPLACEMENTS);
  settleDependencies(migration, ['next-intl', 'use-intl'], isReplaced);
  if (!converted) return 'The catalogs and the config were done by an earlier run.';
  converted.listReferences(request.files.filter((file) => migration.hasListed(file)));
  writeConfig(migration);
  return converted.report;
}

function takeStockOfOptions(migration: Migration): void {
  for (const source of migration.appSourcesWith(/next-intl\/|IntlProvider|NextIntlClient/)) {
    const ofRouting = migration
      .callsTo(source, TAKES_ROUTING)
      .flatMap((call) => Object.keys(Object(migration.constantOf(call.arguments[0], source))));
    const ofProviders = source
      .all('JSXOpeningElement')
      .filter(({ name }) => PROVIDER.test(migration.exportOf(name, source)))
      .flatMap(({ attributes }) =>
        attributes.map((each) => ('name' in each && nameOf(each.name)) || '...'),
      );
    for (const name of [...ofRouting, ...ofProviders])
      migration.accounts.open({ kind: 'option', file: source.file, name });
  }
}

function refuseUnsupported(migration: Migration): void {
  const { root, plan, uses } = migration;
  const file = findConfigFile(root, 'next.config');
  if (!file)
    throw new Error(
      `${root} has no next.config. Run this in the app's folder, or name that with --root.`,
    );
  const source = new Source(file, plan.read(file));
  if (
    source
      .all('ObjectExpression')
      .some((object) => propertyOf(object, 'i18n')?.type === 'ObjectExpression')
  )
    throw new Error(
      `${file} has the Pages Router's "i18n", which ftlkit does not support. Move to a [locale] segment first.`,
    );
  const extracted = uses.find(({ name }) => /^(use|get)Extracted$/.test(name));
  if (extracted)
    throw new Error(
      `Nothing was changed. ${extracted.file} uses ${extracted.name}, which is not supported.`,
    );
  // The config would be written without what such a file says.
  const broken = migration
    .appSourcesWith(/next-intl\/(routing|middleware|plugin)|getRequestConfig/)
    .find(({ fault }) => fault);
  if (broken)
    throw new Error(
      `Nothing was changed. ${broken.file} ${broken.fault}. Correct it, and run this again.`,
    );
}
