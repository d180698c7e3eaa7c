/**
 * `<FluentProvider>` in a template that `react-dom/server` renders, such as an email.
 *
 * react-email's `<Tailwind>` calls the components inside it by itself, and starts again whenever one
 * gives a promise. So the provider gives a promise only if it will need none the next time.
 */

import { createElement, lazy, type ReactNode } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { FluentProviderProps } from '@ftlkit/react';
import { loadBundle } from './bundles.js';
import { createTools } from './fluent.js';
import { requestLocale } from './locale.js';
import { requestSettings } from './request.js';
import { inScope, templateScope } from './template-scope.js';

export function provideForTemplate(
  props: FluentProviderProps,
  assemblies: string[],
  children: ReactNode,
): ReactNode | Promise<ReactNode> {
  const { locale: chosen, bundle: given, assembly = 'default', ...settings } = props;
  const outer = templateScope.getStore();

  function provide(
    locale: string,
    zone: string | undefined,
    nodes: ReactNode,
  ): ReactNode | Promise<ReactNode> {
    const timeZone = settings.timeZone ?? zone;
    const withBundles = (bundles: Bundle[]): ReactNode => {
      const own = assemblies.map((name, at) => [
        name,
        createTools(bundles[at]!, name, { ...settings, timeZone }),
      ]);
      return inScope(nodes, { ...outer, ...Object.fromEntries(own) });
    };
    const bundles = assemblies.map((name) =>
      given && name === assembly ? given : loadBundle(name, locale),
    );
    return bundles.some((bundle) => bundle instanceof Promise)
      ? Promise.all(bundles).then(withBundles)
      : withBundles(bundles as Bundle[]);
  }

  const named = chosen ?? given?.locale ?? outer?.['default']?.fluent.locale;
  if (named) return provide(named, outer?.['default']?.settings.timeZone, children);

  // Reading the request always takes a promise. `<Tailwind>` leaves a lazy component to React.
  const InRequestLocale = lazy(async () => {
    const [locale, { timeZone }] = await Promise.all([requestLocale(), requestSettings()]);
    await Promise.all(assemblies.map((name) => loadBundle(name, locale)));
    return { default: (own: { children?: ReactNode }) => provide(locale, timeZone, own.children) };
  });
  return createElement(InRequestLocale, null, children);
}
