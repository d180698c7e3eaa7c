/** `ftlkit/testing`: a locale for unit tests, which needs no bundler and no Next. */

import { createElement, type ReactNode, useMemo, useState } from 'react';
import { writeChannel, type Bundle, FluentError } from '@ftlkit/core';
import { FluentProvider } from '../provider.js';
import type { FluentProviderProps } from '../types.js';
import { bundleFor, type TestMessages } from './bundles.js';
import { resolveAsync } from './resolve-async.js';
import { type TestApp, testApp, withoutMarks } from './test-app.js';

/** The props of `<TestFluentProvider>`. */
export interface TestFluentProviderProps
  extends Omit<FluentProviderProps, 'bundle' | 'load'>, TestMessages {
  /** Compiled messages, in place of `ftl` and `dir`, as a test in a real browser needs them. */
  bundle?: Bundle;
  /** The locale to start in. `setLocale` switches it. Default: `defaultLocale`. */
  locale?: string;
}

/** Isolation marks are off, so that `getByText` works, and any formatting error throws. */
export function TestFluentProvider(props: TestFluentProviderProps): ReactNode {
  const { ftl, dir, defaultLocale, locale: chosen, bundle: own, ...providerProps } = props;
  const app = testApp();
  const given = chosen ?? defaultLocale ?? app?.locale ?? 'en';
  const [switched, setSwitched] = useState({ given, locale: given });
  const locale = switched.given === given ? switched.locale : given;
  const load =
    ftl === undefined && dir === undefined ? app?.loaders[props.assembly ?? 'default'] : undefined;
  const bundle = useBundle(own ?? load, { ftl, dir, defaultLocale }, locale, props.assembly);

  return createElement(FluentProvider, {
    onError: failTest,
    ...app?.settings,
    ...providerProps,
    bundle,
    // The provider keeps its bundle when `load` gives none.
    load: (async (next: string) => setSwitched({ given, locale: next })) as never,
  });
}

const useBundle = (
  source: Bundle | TestApp['loaders'][string] | undefined,
  { ftl, dir, defaultLocale }: TestMessages,
  locale: string,
  assembly: string | undefined,
): Bundle =>
  useMemo(() => {
    if (!source) return bundleFor({ ftl, dir, defaultLocale }, locale, assembly);
    return typeof source === 'function' ? source(locale) : withoutMarks(source);
  }, [source, ftl, dir, defaultLocale, locale, assembly]);

function failTest(error: FluentError): never {
  throw error;
}

/** The options of `setTestLocale`. */
export interface TestLocaleOptions
  extends TestMessages, Pick<FluentProviderProps, 'functions' | 'elems' | 'timeZone' | 'onError'> {
  /** As `routing.prefix`, for links and redirects. Default: `always`. */
  prefix?: TestApp['prefix'];
  assemblies?: Record<string, TestMessages>;
}

/**
 * Sets the locale of `getFtl`, `getFormat`, `redirect` and `<TestFluentProvider>`, until it is called
 * again. It gives the function that unsets it.
 */
export function setTestLocale(locale: string, options: TestLocaleOptions = {}): () => void {
  const { ftl, dir, defaultLocale, prefix = 'always', assemblies, ...settings } = options;
  const sources = Object.entries({ default: { ftl, dir }, ...assemblies });
  const loaders = Object.fromEntries(
    sources.map(([name, source]) => [
      name,
      (wanted: string): Bundle => bundleFor({ defaultLocale, ...source }, wanted, name),
    ]),
  );
  const first = loaders['default']!(locale);
  const app: TestApp = {
    locale: first.locale,
    locales: first.locales ?? [first.locale],
    defaultLocale: defaultLocale ?? 'en',
    prefix,
    settings: { onError: failTest, ...settings },
    loaders,
  };
  writeChannel('test-app', app);
  return () => writeChannel('test-app', undefined);
}

/** Awaits the async components in `node`, and gives it back inside the providers of `setTestLocale`. */
export async function resolveServerComponents(node: ReactNode): Promise<ReactNode> {
  return Object.keys(testApp()?.loaders ?? { default: true }).reduceRight(
    (inner, assembly) => createElement(TestFluentProvider, { assembly }, inner),
    (await resolveAsync(node)) as ReactNode,
  );
}
