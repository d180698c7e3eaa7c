/** `ftlkit/compat/next-intl/navigation` */

import * as ours from '@ftlkit/next-plugin/navigation';
import { bestTemplate, decodePath, parametersOf, withoutSlash } from '@ftlkit/routing';
import { type ComponentProps, createElement, type ReactNode, useMemo } from 'react';
import type { UrlObject } from 'node:url';
import { useParams } from './params.js';
import type { RoutingConfig } from './routing.js';

type Href =
  string | (Omit<UrlObject, 'query'> & { query?: object | string | null; params?: object });
export type QueryParams = Record<string, QueryValue | QueryValue[]>;
type QueryValue = string | number | boolean;
type OurHref = Parameters<typeof ours.redirect>[0];

interface Target {
  href: Href;
  locale?: string;
  forcePrefix?: boolean;
}

type LinkProps = Omit<ComponentProps<typeof ours.Link>, 'href'> & { href: Href };
type Redirect = (target: Target | string, type?: 'push' | 'replace') => never;
type OurRouter = ReturnType<typeof ours.useRouter>;
type Method = 'push' | 'replace' | 'prefetch';
type Navigate = (href: Href, options?: { locale?: string; scroll?: boolean }) => void;

export interface Navigation {
  Link(props: LinkProps): ReactNode;
  redirect: Redirect;
  permanentRedirect: Redirect;
  getPathname(target: Target & { locale: string }): string;
  usePathname(): string;
  useRouter(): Omit<OurRouter, Method> & Record<Method, Navigate>;
}

/** next-intl keeps the escapes in a parameter, and so apps hand it those of `useParams()`. */
function unescaped(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unescaped);
  try {
    return typeof value === 'string' ? decodeURIComponent(value) : value;
  } catch {
    return value;
  }
}

function hrefOf(given: Href): OurHref {
  if (typeof given === 'string') return given as OurHref;
  const entries = Object.entries(given.params ?? {}).map(([name, value]) => [
    name,
    unescaped(value),
  ]);
  const href = given.params ? { ...given, params: Object.fromEntries(entries) } : given;
  if (typeof href.query !== 'string' && !href.search) return href as OurHref;
  const search = new URLSearchParams(href.search ?? (href.query as string));
  const query = Object.fromEntries([...search.keys()].map((name) => [name, search.getAll(name)]));
  return { ...href, query } as OurHref;
}

/** In next-intl, a link that names a locale always shows it. */
const Link = ({ href, ...props }: LinkProps): ReactNode =>
  createElement(ours.Link, { forcePrefix: !!props.locale, ...props, href: hrefOf(href) });

const redirectBy =
  (redirect: typeof ours.redirect): Redirect =>
  (target, type) => {
    const { href, ...options } = typeof target === 'string' ? { href: target } : target;
    return redirect(hrefOf(href), { ...options, type });
  };

function useRouter(): ReturnType<Navigation['useRouter']> {
  const router = ours.useRouter();
  return useMemo(() => {
    const by =
      (method: Method): Navigate =>
      (href, options) =>
        router[method](hrefOf(href), options);
    return { ...router, push: by('push'), replace: by('replace'), prefetch: by('prefetch') };
  }, [router]);
}

export function createNavigation({
  pathnames,
}: Partial<RoutingConfig<readonly string[], unknown, object>> = {}): Navigation {
  const routes = Object.keys(pathnames ?? {});
  return {
    Link,
    redirect: redirectBy(ours.redirect),
    permanentRedirect: redirectBy(ours.permanentRedirect),
    getPathname: ({ href, ...options }) => ours.getPathname({ href: hrefOf(href), ...options }),
    /** With `pathnames`, next-intl gives the route's template. */
    usePathname() {
      const path = ours.usePathname();
      const params = useParams();
      const route = bestTemplate(decodePath(withoutSlash(path)), routes);
      // Where the proxy did not run, Next may show another route, whose `params` do not fill this one.
      const required = parametersOf(route?.replace(/\/\[\[.*/, '') ?? '');
      const canBeFilled = !params || required.every((name) => name in params);
      return route && canBeFilled ? route : path;
    },
    useRouter,
  };
}

/** The names that it has in next-intl 3. */
export {
  createNavigation as createLocalizedPathnamesNavigation,
  createNavigation as createSharedPathnamesNavigation,
};
