'use client';

import nextLink from 'next/link.js';
import { type ComponentProps, type ComponentType, createElement, type ReactNode } from 'react';
import type { LinkProps as NextLinkProps } from 'next/link.js';
import { startSwitch } from './remember-locale.js';
import { isInternal } from '../routing/paths.js';
import { useRouteLocale } from './hooks.js';
import { type Href, hrefFrom } from '../routing/href.js';

export interface LinkProps
  extends
    Omit<ComponentProps<'a'>, 'href'>,
    Pick<NextLinkProps, 'prefetch' | 'replace' | 'scroll' | 'onNavigate' | 'transitionTypes'> {
  href: Href;
  /** Switches to this language, and remembers the choice. */
  locale?: string;
}

// In Node's ES modules, the default import of CommonJS is the whole module.
const NextLink = ((nextLink as { default?: unknown }).default ??
  nextLink) as ComponentType<LinkProps>;

/** Next's `Link`, taking a route without a locale. External links are left alone. */
export function Link({ href, locale, ...props }: LinkProps): ReactNode {
  const current = useRouteLocale();
  const target = hrefFrom(current, href, locale);
  if (!locale || locale === current || !isInternal(target)) {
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
