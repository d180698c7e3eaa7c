'use client';

/** `ftlkit/compat/fluent-react` */

import { type Elems, type UntypedFluent } from '@ftlkit/react';
import {
  cloneElement,
  type ComponentType,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useMemo,
} from 'react';
import { VOID_TAGS } from '@ftlkit/core';
import { InLocale, type Load } from '../in-locale.js';
import { useScope } from '../use-scope.js';

type Vars = Record<string, unknown> | null;

export interface ElementOptions {
  vars?: Vars;
  elems?: Elems;
  /** The attributes of the message that may become props. */
  attrs?: Record<string, boolean>;
}

export interface Localization {
  getString(id: string, vars?: Vars, fallback?: string): string;
  getElement(element: ReactElement, id: string, options?: ElementOptions): ReactElement;
}

function localizationOf(ftl: UntypedFluent['ftl']): Localization {
  return {
    getString(id, vars, fallback) {
      const text = ftl(id, vars ?? undefined);
      return ftl.has(id) ? text : fallback || text;
    },
    getElement(element, id, { vars, elems, attrs = {} } = {}) {
      const keys = Object.keys(attrs).filter((name) => attrs[name] && ftl.has(`${id}.${name}`));
      const props = Object.fromEntries(
        keys.map((name) => [name, ftl(`${id}.${name}`, vars ?? undefined)]),
      );
      // Asking for the attributes of an id that does not exist reports it.
      if (!keys.length && !ftl.has(id)) ftl.attrs(id, vars ?? undefined);
      const isVoid = typeof element.type === 'string' && VOID_TAGS.test(element.type);
      return isVoid || !ftl.has(id)
        ? cloneElement(element, props)
        : cloneElement(element, props, ftl.rich(id, vars ?? undefined, elems));
    },
  };
}

export function useLocalization(): { l10n: Localization } {
  const { ftl } = useScope().fluent;
  return useMemo(() => ({ l10n: localizationOf(ftl) }), [ftl]);
}

export interface LocalizedProps extends ElementOptions {
  id: string;
  children?: ReactNode;
}

/** Gives its one child the message's text and attributes. A child that is text is the fallback. */
export function Localized({ id, children, ...options }: LocalizedProps): ReactNode {
  const { l10n } = useLocalization();
  const child: ReactNode =
    Array.isArray(children) && children.length === 1 ? children[0] : children;
  if (isValidElement(child)) return l10n.getElement(child, id, options);
  return l10n.getString(id, options.vars, typeof child === 'string' ? child : undefined);
}

export interface WithLocalizationProps {
  getString: Localization['getString'];
}

export function withLocalization<Props extends WithLocalizationProps>(
  Inner: ComponentType<Props>,
): ComponentType<Omit<Props, 'getString'> & Partial<WithLocalizationProps>> {
  return function WithLocalization(props) {
    return createElement(Inner, { getString: useLocalization().l10n.getString, ...props } as Props);
  };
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
  return createElement(InLocale, { locale: locale ?? first?.locales[0], load }, children);
}
