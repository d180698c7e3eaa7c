import type { Bundle } from '../bundle.js';
import type { Diagnostic } from '../diagnostic.js';
import type { ErrorHandler } from '../error.js';
import { createUntypedFtl, type Format, type Ftl } from '../ftl.js';
import type { FormatOptions, UntypedFtl } from '../untyped-ftl.js';
import { normalizeLocale } from '../locale-name.js';
import type { Arguments, KnownId, Messages, VarsOf } from '../messages.js';
import { negotiate } from '../negotiate.js';
import { getLocale, globalDefaultLocale } from './ambient.js';
import { compileAssembly, compileAssemblySync, type CompiledAssembly } from './compile.js';
import { portableBundle } from './portable.js';
import { ASSEMBLY_RULES, type AssemblyOptions, checkOptions } from './options.js';
import { type CompileOptions, rootsOf } from './plan.js';
import { createQueue } from '../queue.js';
import { serialize, type SerializeOptions } from './serialize.js';

/**
 * All the locales of one folder. Where a method takes a locale that the assembly lacks, it uses the
 * closest one, or else the default. `Name` picks the generated types; `string` turns them off.
 */
export interface Assembly<Name extends string = 'default'> {
  readonly locales: readonly string[];
  /** The `defaultLocale` option, if it was given. */
  readonly defaultLocale: string | undefined;
  /** What was wrong with the files at the last load. */
  readonly diagnostics: readonly Diagnostic[];
  /** Formats in the ambient locale. Reports to `onError`, and never throws. */
  readonly ftl: Ftl<Name>;
  /** The `ftl` of one locale. It keeps the texts of the moment, also after a reload. */
  forLocale(locale: string): Ftl<Name>;
  /** Formats in the ambient locale, and throws a `FluentError` where `ftl` would report one. */
  readonly translate: Format<Name>;
  /** `translate`, in a given locale. */
  ltranslate<Id extends string>(
    locale: string,
    id: KnownId<Messages<Name>, Id>,
    ...rest: Arguments<VarsOf<Messages<Name>, Id>, FormatOptions>
  ): string;
  /** A bundle for `createFtl` or `<FluentProvider>`, as plain JSON data. */
  serialize(locale: string, options?: SerializeOptions): Bundle;
  /** Reads the files again, and swaps all texts at once. If it fails, the old ones stay. */
  reload(): Promise<void>;
}

/** Loads a folder of locales, off the main thread. */
export async function loadAssembly<Name extends string = 'default'>(
  options: AssemblyOptions = {},
): Promise<Assembly<Name>> {
  const pinned = pin(options);
  return createAssembly(options, pinned, await compileAssembly(pinned));
}

/** Loads a folder of locales, and blocks until it is done. */
export function loadAssemblySync<Name extends string = 'default'>(
  options: AssemblyOptions = {},
): Assembly<Name> {
  const pinned = pin(options);
  return createAssembly(options, pinned, compileAssemblySync(pinned));
}

/** Fixes what a reload must not see change: the working directory, and the global default. */
function pin(options: AssemblyOptions): CompileOptions {
  checkOptions(options, ASSEMBLY_RULES);
  const [dir, ...overrides] = rootsOf(options);
  const { defaultLocale = globalDefaultLocale() } = options;
  return { ...options, dir, overrides, defaultLocale };
}

const rethrow: ErrorHandler = (error) => {
  throw error;
};

function createAssembly<Name extends string>(
  { defaultLocale, functions, onError }: AssemblyOptions,
  options: CompileOptions,
  first: CompiledAssembly,
): Assembly<Name> {
  const snapshot = (compiled: CompiledAssembly) => {
    const closest = (locale: string): string =>
      negotiate(locale, compiled.locales, compiled.defaultLocale);
    const byLocale = (handler: ErrorHandler | undefined): ((locale: string) => UntypedFtl) => {
      const settings = { functions, onError: handler };
      const all = new Map<string, UntypedFtl>();
      const create = (name: string): UntypedFtl => {
        const { head, messages } = compiled.stored.get(name)!;
        return (
          all.get(name) ??
          all
            .set(name, createUntypedFtl({ ...head, messages: messages.view() }, settings))
            .get(name)!
        );
      };
      return (locale) =>
        all.get(locale) ?? create(compiled.stored.has(locale) ? locale : closest(locale));
    };
    return { compiled, closest, lenient: byLocale(onError), strict: byLocale(rethrow) };
  };
  let current = snapshot(first);
  const enqueue = createQueue();

  const ambient = (): UntypedFtl => current.lenient(getLocale(assembly));
  const ftl = Object.defineProperties((...args: Parameters<UntypedFtl>) => ambient()(...args), {
    attrs: { value: (...args: Parameters<UntypedFtl['attrs']>) => ambient().attrs(...args) },
    message: { value: (...args: Parameters<UntypedFtl['message']>) => ambient().message(...args) },
    has: { value: (id: string) => ambient().has(id) },
    locale: { get: () => ambient().locale },
    dir: { get: () => ambient().dir },
  });

  const assembly = {
    get locales() {
      return [...current.compiled.locales];
    },
    get diagnostics() {
      return current.compiled.diagnostics;
    },
    defaultLocale: defaultLocale && normalizeLocale(defaultLocale),
    ftl,
    forLocale: (locale: string) => current.lenient(locale),
    translate: (...args: Parameters<UntypedFtl>): string =>
      current.strict(getLocale(assembly))(...args),
    ltranslate: (locale: string, ...args: Parameters<UntypedFtl>) =>
      current.strict(locale)(...args),
    serialize(locale: string, serializeOptions: SerializeOptions = {}): Bundle {
      const { compiled, closest } = current;
      const bundle = { ...portableBundle(compiled, closest(locale)), locales: compiled.locales };
      return serialize(bundle, serializeOptions, { functions, onError });
    },
    reload: () =>
      enqueue(async () => {
        current = snapshot(await compileAssembly(options));
      }),
  };
  return assembly as unknown as Assembly<Name>;
}
