/** Compiles an assembly's folders into bundles, through the addon or WebAssembly. */

import { compiler } from '../addon/index.js';
import { type CompiledLocale, type EntryOutline, fromJson, type Plan } from '../addon/types.js';
import { type Bundle, BUNDLE_VERSION, type IntlHints } from '../bundle.js';
import type { Diagnostic } from '../diagnostic.js';
import { directionOf, intlHints } from './fallbacks.js';
import { type AssemblyPlan, type CompileOptions, planAssembly, rootsOf } from './plan.js';
import { scanRoot } from './scan.js';
import { StoredMessages } from './stored-messages.js';
import { withOtherNames } from '../relative-time.js';
import { DIRECTIONAL, isolatesAll } from './isolation.js';
import { transformMessages } from '../transform.js';

export interface CompiledAssembly {
  locales: string[];
  defaultLocale: string;
  chains: Map<string, string[]>;
  /** Reading a bundle's `messages` parses them. */
  bundles: Map<string, Bundle>;
  /** The same bundles in two parts, for those who need only some messages. */
  stored: Map<string, { head: Omit<Bundle, 'messages'>; messages: StoredMessages }>;
  outlines: Map<string, EntryOutline[]>;
  diagnostics: Diagnostic[];
}

export async function compileAssembly(options: CompileOptions): Promise<CompiledAssembly> {
  const plan = planAssemblySync(options);
  const results = await compiler().compile(JSON.stringify(plan.nativePlan));
  return assemble(plan, results, options);
}

export const planAssemblySync = (options: CompileOptions): AssemblyPlan =>
  planAssembly(options, rootsOf(options).map(scanRoot));

export function compileAssemblySync(options: CompileOptions): CompiledAssembly {
  const plan = planAssemblySync(options);
  return runPlan(plan, plan.nativePlan, options);
}

/** Compiles FTL that is in no file, as the only resource of `options.defaultLocale`. `others` is the same for further locales. */
export function compileSource(
  source: string,
  options: CompileOptions,
  others: Record<string, string> = {},
): CompiledAssembly {
  const names = [options.defaultLocale, ...Object.keys(others)];
  const plan = planAssembly(options, [
    names.map((name) => ({ name, isFile: false, resources: [], skipped: [] })),
  ]);
  const native = plan.nativePlan;
  const scopes = native.scopes.map(({ locale }, at) => ({
    locale,
    layers: [[{ file: 'inline.ftl', source: at ? others[locale] : source }]],
  }));
  return runPlan(plan, { ...native, scopes }, options);
}

function runPlan(plan: AssemblyPlan, native: Plan, options: CompileOptions): CompiledAssembly {
  return assemble(plan, compiler().compileSync(JSON.stringify(native)), options);
}

function assemble(
  plan: AssemblyPlan,
  results: CompiledLocale[],
  options: CompileOptions,
): CompiledAssembly {
  const { locales, defaultLocale, chains, diagnostics } = plan;
  const parts = { bundles: new Map(), stored: new Map(), outlines: new Map() };
  const assembly = { locales, defaultLocale, chains, diagnostics, ...parts };
  plan.targets.forEach((locale, index) => addLocale(assembly, locale, results[index]!, options));
  return assembly;
}

function addLocale(
  assembly: CompiledAssembly,
  locale: string,
  compiled: CompiledLocale,
  options: CompileOptions,
): void {
  const { transform, timeZone } = options;
  const written = new StoredMessages(compiled.messages);
  const messages = transform
    ? new StoredMessages(transformMessages(written.all, (text) => transform(text, locale)))
    : written;
  const intl: Record<string, IntlHints> = {};
  for (const name of [locale, ...assembly.chains.get(locale)!]) {
    const hints = intlHints(name, assembly.chains.get(name)!);
    if (hints) intl[name] = hints;
    if (options.useIsolating === 'auto' && !isolatesAll(options, name, locale))
      intl[name] = { ...hints, isolates: DIRECTIONAL };
  }
  const head = {
    version: BUNDLE_VERSION,
    locale,
    dir: directionOf(locale),
    ...(timeZone && { timeZone }),
    ...(Object.keys(intl).length > 0 && { intl }),
    ...(compiled.messages.includes('"RELATIVETIME"') && {
      units: withOtherNames((name) => compiled.messages.includes(`"${name}"`)),
    }),
  };
  assembly.stored.set(locale, { head, messages });
  assembly.bundles.set(locale, {
    ...head,
    get messages() {
      return messages.all;
    },
  });
  for (const found of fromJson(compiled.diagnostics))
    assembly.diagnostics.push({ ...found, locale });
  if (compiled.outline) assembly.outlines.set(locale, fromJson(compiled.outline));
}
