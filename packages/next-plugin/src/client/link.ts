'use client';

import nextLink from 'next/link.js';
import { type ComponentProps, type ComponentType, createElement, type ReactNode } from 'react';
import type { LinkProps as NextLinkProps } from 'next/link.js';
import { isLocalized } from '@ftlkit/routing';
import { startSwitch } from './remember-locale.js';
import { useRouteLocale } from './hooks.js';
import { routing } from '../generated/ftlkit-routing.js';
import type { Href } from '../routing/href-types.js';
import { hrefFrom, hrefToString, type LocaleOptions } from '../routing/href.js';

export interface LinkProps<Path extends string = string>
  extends
    LocaleOptions,
    Omit<ComponentProps<'a'>, 'href'>,
    Pick<
      NextLinkProps,
      | 'prefetch'
      | 'replace'
      | 'scroll'
      | 'onNavigate'
      | Extract<keyof NextLinkProps, 'transitionTypes'>
    > {
  href: Href<Path>;
}

// In Node's ES modules, the default import of CommonJS is the whole module.
const NextLink = ((nextLink as { default?: unknown }).default ??
  nextLink) as ComponentType<LinkProps>;

/** Next's `Link`, taking a route without a locale. A link that leads to no locale stays as it is. */
export function Link<Path extends string>({
  href,
  locale,
  forcePrefix,
  ...props
}: LinkProps<Path>): ReactNode {
  const current = useRouteLocale();
  const target = hrefFrom(current, href, { locale, forcePrefix });
  if (!locale || locale === current || !isLocalized(hrefToString(href), routing)) {
    return createElement(NextLink, { ...props, href: target });
  }

  return createElement(NextLink, {
    hrefLang: locale,
    ...props,
    href: target,
    // The proxy answers by the cookie, which has yet to change.
    prefetch: false,
    onNavigate(event) {
      let isCancelled = false;
      props.onNavigate?.({ preventDefault: () => (isCancelled = true) });
      if (isCancelled || startSwitch(locale, target, props.replace) === 'done')
        event.preventDefault();
    },
  });
}
