/** ftlkit's messages in the shape of a `FluentBundle`, for code that asks `l10n` for one. */

import type { Scope } from '@ftlkit/react/client';
import type { Vars } from './localization.js';

/** What is used of `@fluent/bundle`, which ftlkit does not depend on. */
export interface BundleShape {
  locales: string[];
  hasMessage(id: string): boolean;
  getMessage(id: string): { value: unknown; attributes: Record<string, unknown> } | undefined;
  formatPattern(pattern: unknown, vars?: unknown, errors?: Error[] | null): string;
}

export interface HasBundles<Own> {
  bundles: Iterable<Own>;
  getBundle(id: string): Own | null;
  areBundlesEmpty(): boolean;
}

/** There is one, since it holds its fallbacks. In the place of a pattern it gives that pattern's id. */
export function bundlesOf({ bundle, fluent: { ftl, locale } }: Scope): HasBundles<BundleShape> {
  const view: BundleShape = {
    locales: [locale],
    hasMessage: (id) => !!view.getMessage(id),
    getMessage(id) {
      const value = ftl.has(id) ? id : null;
      const attributes = Object.keys(bundle.messages)
        .filter((key) => key.startsWith(`${id}.`))
        .map((key) => [key.slice(id.length + 1), key]);
      return value || attributes.length
        ? { value, attributes: Object.fromEntries(attributes) }
        : undefined;
    },
    formatPattern: (id, vars) => ftl(id as string, (vars as Vars) ?? undefined),
  };
  return {
    bundles: [view],
    getBundle: (id) => (view.hasMessage(id) ? view : null),
    areBundlesEmpty: () => false,
  };
}
