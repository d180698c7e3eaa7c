/** Compiles an assembly's folders into bundles, through the addon or WebAssembly. */

import { transcode } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { compiler } from '../addon/index.js';
import { type CompiledLocale, type EntryOutline, fromJson, type Plan } from '../addon/types.js';
import { type Bundle, BUNDLE_VERSION, type IntlHints } from '../bundle.js';
import type { Diagnostic } from '../diagnostic.js';
import { directionOf, intlHints } from './fallbacks.js';
import { type AssemblyPlan, type CompileOptions, planAssembly, rootsOf } from './plan.js';
import { scanRoot } from './scan.js';
import { TIME_UNITS } from '../relative-time.js';
import { DIRECTIONAL, isolatesAll } from './isolation.js';
import { transformMessages } from '../transform.js';

export interface CompiledAssembly {
  locales: string[];
  defaultLocale: string;
  chains: Map<string, string[]>;
  bundles: Map<string, Bundle>;
  outlines: Map<string, EntryOutline[]>;
  diagnostics: Diagnostic[];
}

/** Enough to keep several cores busy, and few enough that this thread soon has something to parse. */
const BATCH = 8;

/** JSON can only be parsed on this thread. Rust compiles the next batch of locales meanwhile. */
export async function compileAssembly(options: CompileOptions): Promise<CompiledAssembly> {
  const plan = planAssemblySync(options);
  const assembly = emptyAssembly(plan);
  const takeIn = async (locales: string[], results: CompiledLocale[]): Promise<void> => {
    for (const locale of locales) {
      addLocale(assembly, locale, results.shift()!, options);
      await nextTurn();
    }
  };

  let takingIn = Promise.resolve();
  for (let start = 0; start < plan.targets.length; start += BATCH) {
    const locales = plan.targets.slice(start, start + BATCH);
    const compiling = compiler().compile(JSON.stringify(plan.nativePlan(locales)));
    const [results] = await Promise.all([compiling, takingIn]);
    // Started a turn later, so that the next batch is under way first.
    takingIn = nextTurn().then(() => takeIn(locales, results));
  }
  await takingIn;
  return assembly;
}

export const planAssemblySync = (options: CompileOptions): AssemblyPlan =>
  planAssembly(options, rootsOf(options).map(scanRoot));

export function compileAssemblySync(options: CompileOptions): CompiledAssembly {
  const plan = planAssemblySync(options);
  return runPlan(plan, plan.nativePlan(plan.targets), options);
}

/** Compiles FTL that is in no file, as the only resource of `options.defaultLocale`. */
export function compileSource(source: string, options: CompileOptions): CompiledAssembly {
  const plan = planAssembly(options, [
    [{ name: options.defaultLocale, isFile: false, resources: [], skipped: [] }],
  ]);
  const scopes = [{ locale: plan.defaultLocale, layers: [[{ file: 'inline.ftl', source }]] }];
  return runPlan(plan, { ...plan.nativePlan(plan.targets), scopes }, options);
}

function runPlan(plan: AssemblyPlan, native: Plan, options: CompileOptions): CompiledAssembly {
  const results = compiler().compileSync(JSON.stringify(native));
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
  options: CompileOptions,
): void {
  const { transform, timeZone } = options;
  // By way of UTF-16 it is three times as fast as V8's own decoding of UTF-8.
  const json = transcode(compiled.messages, 'utf8', 'utf16le').toString('utf16le');
  const parsed: Bundle['messages'] = JSON.parse(json);
  const messages = transform
    ? transformMessages(parsed, (text) => transform(text, locale))
    : parsed;
  const intl: Record<string, IntlHints> = {};
  for (const name of [locale, ...assembly.chains.get(locale)!]) {
    const hints = intlHints(name, assembly.chains.get(name)!);
    if (hints) intl[name] = hints;
    if (options.useIsolating === 'auto' && !isolatesAll(options, name, locale))
      intl[name] = { ...hints, isolates: DIRECTIONAL };
  }
  assembly.bundles.set(locale, {
    version: BUNDLE_VERSION,
    locale,
    dir: directionOf(locale),
    ...(timeZone && { timeZone }),
    ...(Object.keys(intl).length > 0 && { intl }),
    ...(json.includes('"RELATIVETIME"') && { units: TIME_UNITS }),
    messages,
  });
  for (const found of fromJson(compiled.diagnostics))
    assembly.diagnostics.push({ ...found, locale });
  if (compiled.outline) assembly.outlines.set(locale, fromJson(compiled.outline));
}
