/** `ftlkit/testing`: a provider for component tests, which needs no bundler and no Next. */

import { createElement, type ReactNode, useMemo, useState } from 'react';
import { type Bundle, type FluentError, negotiate } from '@ftlkit/core';
import {
  compileAssemblySync,
  type CompiledAssembly,
  compileSource,
  portableBundle,
} from '@ftlkit/core/node';
import { Provider } from '../provider.js';
import type { FluentProviderProps } from '../types.js';

export interface TestFluentProviderProps extends Omit<FluentProviderProps, 'bundle' | 'load'> {
  /** FTL source. With `dir` too, its messages replace the folder's. */
  ftl?: string;
  /** A folder of locales. Default: `locales`, unless `ftl` is given. */
  dir?: string;
  /** The locale to start in. `setLocale` switches it. Default: `defaultLocale`. */
  locale?: string;
  /** The last fallback in `dir`. Default: `en`. */
  defaultLocale?: string;
}

/** Isolation marks are off, so that `getByText` works, and any formatting error throws. */
export function TestFluentProvider(props: TestFluentProviderProps): ReactNode {
  const { ftl, dir = ftl === undefined ? 'locales' : undefined, ...others } = props;
  const { defaultLocale = 'en', locale: given = defaultLocale, ...providerProps } = others;
  const [switched, setSwitched] = useState({ given, locale: given });
  const locale = switched.given === given ? switched.locale : given;
  const bundle = useBundle(ftl, dir, locale, defaultLocale);

  return createElement(Provider, {
    onError: failTest,
    ...providerProps,
    bundle,
    load: async (next) => setSwitched({ given, locale: next }),
  });
}

function useBundle(
  ftl: string | undefined,
  dir: string | undefined,
  locale: string,
  defaultLocale: string,
): Bundle {
  return useMemo(() => {
    const folder = dir === undefined ? undefined : fromFolder(dir, locale, defaultLocale);
    const inline = ftl === undefined ? undefined : fromSource(ftl, locale);
    return { ...(folder ?? inline!), messages: { ...folder?.messages, ...inline?.messages } };
  }, [ftl, dir, locale, defaultLocale]);
}

function failTest(error: FluentError): never {
  throw error;
}

const folders = new Map<string, CompiledAssembly>();

function fromFolder(dir: string, locale: string, defaultLocale: string): Bundle {
  const key = JSON.stringify([dir, defaultLocale]);
  const assembly =
    folders.get(key) ?? compileAssemblySync({ dir, defaultLocale, useIsolating: false });
  folders.set(key, assembly);
  const { locales } = assembly;
  const found = negotiate([locale], locales, '');
  if (found) return { ...portableBundle(assembly, found), locales };
  throw new Error(`${dir} has no locale "${locale}". It has ${locales.join(', ')}.`);
}

function fromSource(source: string, locale: string): Bundle {
  const options = { defaultLocale: locale, useIsolating: false };
  const assembly = compileSource(dedent(source), options);
  const [problem] = assembly.diagnostics;
  if (!problem) return portableBundle(assembly, assembly.defaultLocale);
  throw new SyntaxError(`<TestFluentProvider ftl>, line ${problem.line}: ${problem.message}`);
}

/** A template literal is indented like the test around it. */
function dedent(source: string): string {
  const indent = /^( *)\S/m.exec(source)?.[1]?.length ?? 0;
  return source.replace(new RegExp(`^ {0,${indent}}`, 'gm'), '');
}
