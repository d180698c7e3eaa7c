'use client';

import { usePathname as useNextPathname, useRouter as useNextRouter } from 'next/navigation.js';
import { useContext, useMemo } from 'react';
import { FluentContext } from '@ftlkit/react/routes';
import { isLocalized, routePath } from '@ftlkit/routing';
import { startSwitch } from './remember-locale.js';
import { RouteContext } from './route-context.js';
import { routing } from '../generated/ftlkit-routing.js';
import type { Href } from '../routing/href-types.js';
import { hrefFrom, hrefToString, known, type LocaleOptions } from '../routing/href.js';

/** The Pages Router and tests have only a provider. This does without `useFtl`, so a link brings no formatter. */
export function useRouteLocale(): string {
  const provided = useContext(FluentContext)['default']?.fluent.locale;
  const locale = useContext(RouteContext)?.locale ?? provided;
  if (locale) return known(locale);
  throw new Error(
    process.env.NODE_ENV === 'production'
      ? 'ftlkit/next/navigation needs a <FluentProvider>.'
      : "ftlkit/next/navigation needs a <FluentProvider> with a bundle above it. Wrap the app in one, or in a test in <TestFluentProvider> from 'ftlkit/testing'.",
  );
}

/** The current route, without its locale and as it stands in `app`. */
export function usePathname(): string {
  return routePath(useNextPathname() ?? '/', useRouteLocale(), routing);
}

type NextRouter = ReturnType<typeof useNextRouter>;
type Navigate<Method extends 'push' | 'replace' | 'prefetch'> = <Path extends string>(
  href: Href<Path>,
  options?: Partial<NonNullable<Parameters<NextRouter[Method]>[1]>> & LocaleOptions,
) => void;

type Router = Omit<NextRouter, 'push' | 'replace' | 'prefetch'> & {
  [Method in 'push' | 'replace' | 'prefetch']: Navigate<Method>;
};

/** Next's router, taking routes without a locale. The `locale` option switches the language. */
export function useRouter(): Router {
  const router = useNextRouter();
  const current = useRouteLocale();
  return useMemo(() => {
    const navigate =
      (method: 'push' | 'replace'): Navigate<typeof method> =>
      (href, { locale = current, forcePrefix, ...options } = {}) => {
        const target = hrefFrom(current, href, { locale, forcePrefix });
        const switches = locale !== current && isLocalized(hrefToString(href), routing);
        if (switches && startSwitch(locale, target, method === 'replace') === 'done') return;
        router[method](target, options);
      };
    const prefetch: Navigate<'prefetch'> = (href, { locale, forcePrefix, ...options } = {}) =>
      router.prefetch(hrefFrom(current, href, { locale, forcePrefix }), options as never);
    return { ...router, push: navigate('push'), replace: navigate('replace'), prefetch };
  }, [router, current]);
}
