import { type Href, hrefFrom, hrefToString } from './href.js';

interface RedirectOptions {
  /** Default: the current one. */
  locale?: string;
  type?: 'push' | 'replace';
}

/** Like Next's, it throws at once: there is nothing to await. */
export type Redirect = (href: Href, options?: RedirectOptions) => never;

export function createRedirect(
  nextRedirect: (url: string, type?: RedirectOptions['type']) => never,
  currentLocale: () => string | undefined,
): Redirect {
  return (href, { locale, type } = {}) => {
    const current = currentLocale();
    // With no locale to be had, the proxy will find one.
    const target = (current ?? locale) ? hrefFrom(current ?? '', href, locale) : hrefToString(href);
    return nextRedirect(target, type);
  };
}
