/** Turns the catalogs into `.ftl` files, and the options into ftlkit's. */

import { join, resolve } from 'node:path';
import { type Catalog, type OwnFormats, planImport, writeComment } from '@ftlkit/catalog';
import { describeLocale, findLocale, normalizeLocale } from '@ftlkit/core';
import { posixRelative } from '@ftlkit/project';
import { type Flags, textFlag } from '../../command.js';
import { describeImport } from '../../edit/import-report.js';
import { showProgress } from '../../terminal.js';
import { chooseDefaultLocale, namedDefaults } from '../default-locale.js';
import type { Migration } from '../migration.js';
import { openReferences } from '../references.js';
import { validateRouting } from '../write-config.js';
import { accountForCatalogs, catalogsFor, findTheirCatalogs, withNesting } from './catalogs.js';
import { noteDifferences } from './differences.js';
import { leaveMissingKeys, type TranslatorCall } from './keys.js';
import { fallbacksTo } from './layers.js';
import { proveCatalogs } from './proof.js';
import { leaveFilledGaps, leaveRawData } from './raw.js';
import type { TheirRequest } from './request.js';
import { type TheirRouting, toOurRouting, unusualSpellings } from './routing.js';

interface App {
  routing: TheirRouting | undefined;
  request: TheirRequest;
  formats: OwnFormats;
  calls: TranslatorCall[];
  namespaces: string[];
  hasSegment: boolean;
}

export async function convert(
  migration: Migration,
  flags: Flags,
  app: App,
): Promise<{ report: string; listReferences(except: string[]): void }> {
  const { root, config, plan } = migration;
  const { routing, request, formats, calls } = app;
  const found = findTheirCatalogs(migration, textFlag(flags, 'from'), request.layered?.catalogs);
  const { catalogs, source, defaultLocale } = chooseCatalogs(migration, found, flags, app);
  const [entries, base] = [source.read(), request.layered?.base];
  const keys = entries.map(({ key }) => key);
  const dir = resolve(textFlag(flags, 'dir') ?? join(root, 'locales'));
  const files = accountForCatalogs(migration, found, catalogs, new Set(keys), routing?.locales);
  const listReferences = openReferences(migration, files, dir);
  leaveMissingKeys(migration, calls, keys);
  leaveRawData(migration, calls, entries);
  leaveFilledGaps(migration, calls, entries, catalogs, !!base);

  const imported = planImport(plan, {
    catalogs,
    dir,
    defaultLocale,
    formats,
    onProgress: showProgress,
  });
  const names = routing?.locales ?? catalogs.map(({ name }) => name);
  for (const name of names) {
    if (!describeLocale(name))
      throw new Error(
        `Nothing was changed. The locale "${name}" is no language tag. Rename it in the app first, to a tag such as zh-Hant.`,
      );
    const file = join(dir, normalizeLocale(name), 'messages.ftl');
    if (!plan.has(file))
      plan.create(
        file,
        `${writeComment('This locale had no catalog, so all its messages fall back.', '###')}\n`,
      );
  }

  // An app may define a routing only for its list of locales. Then next-intl set no cookie.
  const hasUrls = app.hasSegment || migration.imports(/^next-intl\/middleware/);
  const spellings = unusualSpellings(names);
  const ourRouting = {
    ...(routing && toOurRouting(hasUrls ? routing : { ...routing, localePrefix: 'never' }, names)),
    ...(spellings.length && { spellings }),
    ...(config.request && !(routing && hasUrls) && { cookie: false }),
    ...(!routing && !config.request && { detection: false }),
  };
  const [path, fallbacks] = [posixRelative(root, dir), fallbacksTo(base, defaultLocale, catalogs)];
  // ICU puts no marks around values.
  Object.assign(
    config,
    path !== 'locales' && { dir: path },
    { defaultLocale, useIsolating: false },
    fallbacks && { fallbacks },
    Object.keys(ourRouting).length && { routing: ourRouting },
  );
  validateRouting(migration, names.map(normalizeLocale));
  noteDifferences(migration, catalogs, source, !!base);
  const proof = await proveCatalogs(migration, catalogs, dir, formats);
  return { report: `${describeImport(imported, catalogs)}\n${proof}`, listReferences };
}

function chooseCatalogs(
  migration: Migration,
  found: Catalog[],
  flags: Flags,
  { routing, request, calls, namespaces }: App,
): { catalogs: Catalog[]; source: Catalog; defaultLocale: string } {
  const matched = routing?.locales ? catalogsFor(migration, routing.locales, found) : found;
  const defaultLocale =
    textFlag(flags, 'default-locale') ??
    routing?.defaultLocale ??
    chooseDefaultLocale(
      migration,
      matched.map(({ name }) => name),
      [...request.defaults, ...namedDefaults(migration), request.layered?.base],
    ) ??
    '';
  const at = matched.findIndex(({ name }) => findLocale(name, [defaultLocale]));
  if (at < 0)
    throw new Error(
      `There is no catalog for the default locale${defaultLocale && ` "${defaultLocale}"`}. Name it with --default-locale.`,
    );
  const nested = matched.map(
    withNesting(matched[at]!, [...calls.flatMap(({ key }) => key ?? []), ...namespaces]),
  );
  const source = nested[at]!;
  const keys = new Set(source.read().map(({ key }) => key));
  // Any three letters may name a language, so only its keys tell `faq.json` from a translation.
  const isLocale = ({ read }: Catalog): boolean =>
    !!routing?.locales || !read().length || read().some(({ key }) => keys.has(key));
  return { catalogs: nested.filter(isLocale), source, defaultLocale };
}
