/** Loaded when the language is first switched, so that no page pays for routing up front. */

import { BUNDLE_VERSION, findLocale } from '@ftlkit/core';
import { localizeHref, routePath } from '@ftlkit/routing';
import { routing } from '../generated/ftlkit-routing.js';
import { keepAttributes } from './keep-attributes.js';
import { rememberLocale, startSwitch } from './remember-locale.js';
import { type Layer, routeLocale } from './route-context.js';

const keepers = [document.documentElement, document.body].map(keepAttributes);

/** Another locale is coming on screen, by whatever means. The proxy may have seen only a fetch. */
export function beginArrival(locale: string): void {
  if (locale === routeLocale.shown) return;
  routeLocale.latest = locale;
  rememberLocale(findLocale(locale, routing.locales) ?? locale);
  for (const keeper of keepers) keeper.save();
}

export function endArrival(): void {
  for (const keeper of keepers) keeper.restore();
}

/** By provider and assembly, the latest call of `load`. Of several quick switches, the last wins. */
const lastLoads = new WeakMap<object, Record<string, unknown>>();

/** `setLocale` navigates, unless a Server Component has given its provider a `load` prop. */
export async function setLocaleIn(layer: Layer, assembly: string, wanted: string): Promise<void> {
  const {
    locale,
    slices,
    settings,
    router,
    state: [, setLoaded],
  } = layer;
  if (!settings?.load) return switchLocale(wanted, locale, router);
  const loading = settings.load(wanted);
  lastLoads.set(setLoaded, { ...lastLoads.get(setLoaded), [assembly]: loading });
  const bundle = await loading;
  if (!bundle || lastLoads.get(setLoaded)![assembly] !== loading) return;
  if (bundle.version !== BUNDLE_VERSION) throw new Error(`load() gave no bundle for "${wanted}".`);
  setLoaded((all) => ({ ...all, [assembly]: { bundle, over: slices[assembly]?.locale } }));
}

function switchLocale(wanted: string, current: string, router: Layer['router']): void {
  const locale = findLocale(wanted, routing.locales);
  if (!locale) {
    throw new RangeError(
      `There is no locale "${wanted}". There are ${routing.locales.join(', ')}.`,
    );
  }
  // Such an app may have no proxy to redirect a prefix away.
  if (!routing.segment && routing.cookie && !routing.domains.length) {
    rememberLocale(locale);
    return location.reload();
  }

  const route = routePath(
    location.pathname.slice(routing.basePath.length) || '/',
    findLocale(current, routing.locales) ?? current,
    routing,
  );
  const href =
    localizeHref(route, locale, routing, { namesLocale: true }) + location.search + location.hash;
  if (startSwitch(locale, href, true) === 'by-router') router.replace(href, { scroll: false });
}
