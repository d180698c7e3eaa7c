import {
  ASSEMBLY_RULES,
  type AssemblyOptions,
  checkOptions,
  isRecord,
  LIST,
  NAME,
  oneOf,
  type Rule,
} from '@ftlkit/core/node';
import { checkRouting, type RoutingOptions } from './routing-options.js';

/** The assembly options that are data. The functions among them are exported by `setup`. */
export type StaticAssemblyOptions = Omit<AssemblyOptions, 'functions' | 'transform' | 'onError'>;

/** Give `url` and `model`, or `run`. */
export interface TranslateOptions {
  /** An OpenAI-compatible API, such as `http://localhost:11434/v1`. Its key comes from `FTLKIT_TRANSLATE_KEY`. */
  url?: string;
  model?: string;
  /** What a translator should know, for all locales or by locale. `*` stands for all. */
  instructions?: string | Readonly<Record<string, string>>;
  /** Asks any model. `entries` has the source FTL by id. It returns the translated FTL by id, or the model's answer as it came. */
  run?(request: {
    prompt: string;
    locale: string;
    entries: Record<string, string>;
  }): Promise<Record<string, string> | string> | Record<string, string> | string;
}

/** The second argument of `withFluent`, and the default export of `fluent.config.*`. */
export interface FluentConfig extends StaticAssemblyOptions {
  routing?: RoutingOptions;
  client?: {
    /** Id patterns such as `error-*`, or resources such as `errors.ftl`, that every route sends. `['*']` turns slicing off. */
    include?: readonly string[];
    /** Id patterns or resources that never reach a browser. */
    exclude?: readonly string[];
  };
  /** `runtime` has the running server load the files, so that `reloadMessages()` works. */
  load?: 'build' | 'runtime';
  /** A module that exports any of `functions`, `elems`, `onError` and `transform`. */
  setup?: string;
  /** A server module whose default export gives the reader's `{ locale, timeZone }`, from a profile say. */
  request?: string;
  /** Further assemblies, by name. */
  assemblies?: Record<string, StaticAssemblyOptions & { dir: string }>;
  /** Adds `en-XA` and `ar-XB`: `true` in development, `'always'` in production too. */
  pseudo?: boolean | 'always';
  /** Settings of `ftlkit extract` and of the rule `hard-coded-text`. */
  extract?: {
    /** Props whose strings any component shows, beside the usual ones such as `label`. */
    props?: readonly string[];
    /** Functions that show their arguments, such as `notify`. */
    functions?: readonly string[];
    /** Files and folders to leave alone, relative to the app. `*` stands for anything. */
    ignore?: readonly string[];
  };
  /** Settings of `ftlkit translate`. */
  translate?: TranslateOptions;
  /** Settings of `ftlkit check`. */
  check?: { off?: readonly string[]; on?: readonly string[] };
}

const OBJECT: Rule = ['an object', (value) => isRecord(value)];
const IN_SETUP: Rule = [
  'exported by the module that "setup" names: a function cannot be passed to a bundler',
  () => false,
];
const STATIC_RULES = {
  ...ASSEMBLY_RULES,
  functions: IN_SETUP,
  transform: IN_SETUP,
  onError: IN_SETUP,
};

const RULES: Record<keyof FluentConfig, Rule> = {
  ...STATIC_RULES,
  routing: OBJECT,
  client: OBJECT,
  load: oneOf('build', 'runtime'),
  setup: NAME,
  request: NAME,
  assemblies: [
    'an object of { dir } by name, none of them named "default"',
    (value) =>
      isRecord(value, (assembly) => isRecord(assembly) && 'dir' in (assembly as object)) &&
      !('default' in (value as object)),
  ],
  pseudo: oneOf(true, false, 'always'),
  check: OBJECT,
  extract: OBJECT,
  translate: OBJECT,
};

const TRANSLATE_RULES: Record<keyof TranslateOptions, Rule> = {
  url: NAME,
  model: NAME,
  instructions: [
    'a text, or an object of texts by locale',
    (value) => typeof value === 'string' || isRecord(value, (text) => typeof text === 'string'),
  ],
  run: ['a function', (value) => typeof value === 'function'],
};

export function checkConfig(config: FluentConfig): void {
  checkOptions(config, RULES);
  const { routing = {}, client = {}, check = {}, assemblies = {} } = config;
  checkRouting(routing);
  checkOptions(client, { include: LIST, exclude: LIST }, 'client.');
  checkOptions(config.extract ?? {}, { props: LIST, functions: LIST, ignore: LIST }, 'extract.');
  checkOptions(config.translate ?? {}, TRANSLATE_RULES, 'translate.');
  checkOptions(check, { off: LIST, on: LIST }, 'check.');
  for (const [name, options] of Object.entries(assemblies)) {
    checkOptions(options, STATIC_RULES, `assemblies.${name}.`);
  }
}
