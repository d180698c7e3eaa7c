import type { Href } from './href-types.js';
import { hrefFrom, hrefToString, type LocaleOptions } from './href.js';

interface RedirectOptions extends LocaleOptions {
  type?: 'push' | 'replace';
}

/** Like Next's, it throws at once: there is nothing to await. */
export type Redirect = <Path extends string>(href: Href<Path>, options?: RedirectOptions) => never;

export function createRedirect(
  nextRedirect: (url: string, type?: RedirectOptions['type']) => never,
  currentLocale: () => string | undefined,
  remember?: (locale: string) => void,
): Redirect {
  return (href, { type, ...options } = {}) => {
    const current = currentLocale();
    if (options.locale && options.locale !== current) remember?.(options.locale);
    // With no locale to be had, the proxy will find one.
    const target =
      (current ?? options.locale) ? hrefFrom(current ?? '', href, options) : hrefToString(href);
    return nextRedirect(target, type);
  };
}
