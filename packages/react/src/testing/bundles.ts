/** Compiles the messages of a test, with no isolation marks. */

import { type Bundle, negotiate } from '@ftlkit/core';
import {
  compileAssemblySync,
  type CompiledAssembly,
  compileSource,
  portableBundle,
} from '@ftlkit/core/node';

export interface TestMessages {
  /** FTL source. With `dir` too, its messages replace the folder's. */
  ftl?: string;
  /** A folder of locales. Default: `locales`, unless `ftl` is given. */
  dir?: string;
  /** The last fallback in `dir`. Default: `en`. */
  defaultLocale?: string;
}

/** The assembly matters only in a browser: see `bundles.browser.ts`. */
export function bundleFor(messages: TestMessages, locale: string, _assembly?: string): Bundle {
  const { ftl, dir = ftl === undefined ? 'locales' : undefined, defaultLocale = 'en' } = messages;
  const folder = dir === undefined ? undefined : fromFolder(dir, locale, defaultLocale);
  const inline = ftl === undefined ? undefined : fromSource(ftl, locale);
  return { ...inline!, ...folder, messages: { ...folder?.messages, ...inline?.messages } };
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
  const problem = assembly.diagnostics.find(
    ({ code }) => code !== 'space' && code !== 'term-variable',
  );
  if (!problem) return portableBundle(assembly, assembly.defaultLocale);
  throw new SyntaxError(`<TestFluentProvider ftl>, line ${problem.line}: ${problem.message}`);
}

/** A template literal is indented like the test around it. */
function dedent(source: string): string {
  const indent = /^( *)\S/m.exec(source)?.[1]?.length ?? 0;
  return source.replace(new RegExp(`^ {0,${indent}}`, 'gm'), '');
}
