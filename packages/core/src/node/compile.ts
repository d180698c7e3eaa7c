/** Compiles an assembly's folders into bundles, through the addon. */

import { setImmediate as nextTurn } from 'node:timers/promises';
import { addon } from '../addon/index.js';
import { type CompiledLocale, type EntryOutline, fromJson, type Scan } from '../addon/types.js';
import { type Bundle, BUNDLE_VERSION, type IntlHints } from '../bundle.js';
import type { Diagnostic } from '../diagnostic.js';
import { directionOf, intlHints } from './fallbacks.js';
import { type AssemblyPlan, type CompileOptions, planAssembly, rootsOf } from './plan.js';
import { transformMessages } from './transform.js';

export interface CompiledAssembly {
  locales: string[];
  defaultLocale: string;
  chains: Map<string, string[]>;
  bundles: Map<string, Bundle>;
  outlines: Map<string, EntryOutline[]>;
  diagnostics: Diagnostic[];
}

export async function compileAssembly(options: CompileOptions): Promise<CompiledAssembly> {
  const plan = planAssembly(options, fromJson(await addon().scan(rootsOf(options))));
  const results = await addon().compile(JSON.stringify(plan.native));
  const assembly = emptyAssembly(plan);
  for (const locale of plan.targets) {
    addLocale(assembly, locale, results.shift()!, options);
    // JSON can only be parsed on this thread, so other work gets its turn between locales.
    await nextTurn();
  }
  return assembly;
}

export function compileAssemblySync(options: CompileOptions): CompiledAssembly {
  return runPlan(planAssembly(options, fromJson(addon().scanSync(rootsOf(options)))), options);
}

/** Compiles FTL that is in no file, as the only resource of `options.defaultLocale`. */
export function compileSource(source: string, options: CompileOptions): CompiledAssembly {
  const scan: Scan = [[{ name: options.defaultLocale, resources: [], skipped: [] }]];
  const plan = planAssembly(options, scan);
  plan.native.scopes[0]!.layers = [[{ file: 'inline.ftl', source }]];
  return runPlan(plan, options);
}

function runPlan(plan: AssemblyPlan, options: CompileOptions): CompiledAssembly {
  const results = addon().compileSync(JSON.stringify(plan.native));
  const assembly = emptyAssembly(plan);
  for (const locale of plan.targets) addLocale(assembly, locale, results.shift()!, options);
  return assembly;
}

function emptyAssembly(plan: AssemblyPlan): CompiledAssembly {
  const { locales, defaultLocale, chains, diagnostics } = plan;
  return { locales, defaultLocale, chains, diagnostics, bundles: new Map(), outlines: new Map() };
}

function addLocale(
  assembly: CompiledAssembly,
  locale: string,
  compiled: CompiledLocale,
  { transform, timeZone }: CompileOptions,
): void {
  const parsed: Bundle['messages'] = JSON.parse(compiled.messages.toString());
  const messages = transform
    ? transformMessages(parsed, (text) => transform(text, locale))
    : parsed;
  const intl: Record<string, IntlHints> = {};
  for (const name of [locale, ...assembly.chains.get(locale)!]) {
    const hints = intlHints(name, assembly.chains.get(name)!);
    if (hints) intl[name] = hints;
  }
  assembly.bundles.set(locale, {
    version: BUNDLE_VERSION,
    locale,
    dir: directionOf(locale),
    ...(timeZone && { timeZone }),
    ...(Object.keys(intl).length > 0 && { intl }),
    messages,
  });
  for (const found of fromJson(compiled.diagnostics))
    assembly.diagnostics.push({ ...found, locale });
  if (compiled.outline) assembly.outlines.set(locale, fromJson(compiled.outline));
}
