/** Loaded when the language is first switched, so that no page pays for routing up front. */

import type { useRouter } from 'next/navigation';
import { findLocale } from '@ftlkit/core';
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

let lastTurn = 0;

/** `setLocale` navigates, unless a Server Component has given its provider a `load` prop. */
export async function setLocaleIn(
  { locale, slices, settings, state: [, setLoaded] }: Layer,
  assembly: string,
  wanted: string,
  router: ReturnType<typeof useRouter>,
): Promise<void> {
  if (!settings?.load) return switchLocale(wanted, locale, router);
  const turn = ++lastTurn;
  const loaded = { bundle: await settings.load(wanted), over: slices[assembly]?.locale };
  if (turn === lastTurn) setLoaded((all) => ({ ...all, [assembly]: loaded }));
}

function switchLocale(wanted: string, current: string, router: ReturnType<typeof useRouter>): void {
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
