import { findLocale } from '@ftlkit/core';
import { type Alternates, alternatesOf, type AlternatesOptions } from '@ftlkit/routing';
import { readRootParam } from '../generated/ftlkit-root-param.js';
import { routing } from '../generated/ftlkit-routing.js';
import type { Href } from '../routing/href-types.js';
import { hrefToString } from '../routing/href.js';
import { allAssemblies } from './bundles.js';
import { requestLocale, segmentLocale } from './locale.js';

/**
 * The canonical and hreflang URLs of a route, for `alternates` in metadata and in a sitemap.
 * Under a root layout in `[locale]` it never reads the request, so both stay static.
 */
export async function getAlternates<Path extends string>(
  href: Href<Path>,
  options: AlternatesOptions = {},
): Promise<Alternates> {
  allAssemblies();
  const find = readRootParam ? segmentLocale : requestLocale;
  const locale = options.locale ?? (await find()) ?? routing.defaultLocale;
  return alternatesOf(
    hrefToString(href),
    findLocale(locale, routing.locales) ?? locale,
    routing,
    options,
  );
}
