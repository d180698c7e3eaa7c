import { routing } from '../generated/ftlkit-routing.js';
import { type Alternates, type AlternatesOptions, alternatesOf } from '../routing/alternates.js';
import { allAssemblies } from './bundles.js';
import { segmentLocale } from './locale.js';

/**
 * The canonical and hreflang URLs of a route, for `alternates` in metadata and in a sitemap.
 * It never reads the request, so both stay static.
 */
export async function getAlternates(
  href: string,
  options: AlternatesOptions = {},
): Promise<Alternates> {
  allAssemblies();
  const locale = options.locale ?? (await segmentLocale()) ?? routing.defaultLocale;
  return alternatesOf(href, locale, routing, options);
}
