'use client';

/** `ftlkit/compat/fluent-react` */

import { type ComponentType, createElement, isValidElement, type ReactNode, useMemo } from 'react';
import { useIgnoredLocale } from '../ignored-locale.js';
import { InLocale, type Load } from '../in-locale.js';
import { useScope } from '../use-scope.js';
import { bundlesOf } from './bundle-view.js';
import { type ElementOptions, type Localization, localizationOf } from './localization.js';
import type { OwnLocalization } from './own-bundles.js';

export type { ElementOptions, Localization };
export { type MarkupParser, ReactLocalization } from './own-bundles.js';

export function useLocalization(): { l10n: OwnLocalization } {
  const scope = useScope();
  const { ftl } = scope.fluent;
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- ftl changes with the messages
  return useMemo(() => ({ l10n: { ...localizationOf(ftl), ...bundlesOf(scope) } }), [ftl]);
}

export interface LocalizedProps extends ElementOptions {
  id: string;
  children?: ReactNode;
}

/** Gives its one child the message's text and attributes. A child that is text is the fallback. */
export function Localized({ id, children, ...options }: LocalizedProps): ReactNode {
  const { l10n } = useLocalization();
  if (Array.isArray(children) && children.length > 1)
    throw new Error(
      `<Localized id="${id}"> takes one child, and has ${children.length}. Wrap them in one element.`,
    );
  const child: ReactNode = Array.isArray(children) ? children[0] : children;
  if (isValidElement(child)) return l10n.getElement(child, id, options);
  return l10n.getString(id, options.vars, typeof child === 'string' ? child : undefined);
}

export interface WithLocalizationProps {
  getString: Localization['getString'];
}

export function withLocalization<Props extends WithLocalizationProps>(
  Inner: ComponentType<Props>,
): ComponentType<Omit<Props, 'getString'> & Partial<WithLocalizationProps>> {
  function WithLocalization(props: object): ReactNode {
    return createElement(Inner, { getString: useLocalization().l10n.getString, ...props } as Props);
  }
  WithLocalization.displayName = `WithLocalization(${Inner.displayName || Inner.name || 'Component'})`;
  return WithLocalization;
}

export interface LocalizationProviderProps {
  /** Only the locale of its first bundle is read, and only if there is no `locale`. */
  l10n?: object | null;
  locale?: string;
  /** Gives a locale's bundle. Without it, the locale is the one around. */
  load?: Load;
  children?: ReactNode;
}

export function LocalizationProvider({
  l10n,
  locale,
  load,
  children,
}: LocalizationProviderProps): ReactNode {
  const [first] = (l10n as { bundles?: Iterable<{ locales: string[] }> } | null)?.bundles ?? [];
  const wanted = locale ?? first?.locales[0];
  useIgnoredLocale('LocalizationProvider', load ? undefined : wanted);
  return createElement(InLocale, { locale: wanted, load }, children);
}
