import {
  ASSEMBLY_RULES,
  type AssemblyOptions,
  BOOLEAN,
  checkOptions,
  isRecord,
  LIST,
  NAME,
  type Rule,
} from '../../../core/src/node/options.js';
import type { Cookie, Pathnames, Routing } from '../routing/routing.js';

/** The assembly options that are data. The functions among them are exported by `setup`. */
export type StaticAssemblyOptions = Omit<AssemblyOptions, 'functions' | 'transform' | 'onError'>;

export interface RoutingOptions {
  /** Default: `always`, or `never` in an app with no `[locale]` segment. */
  prefix?: Routing['prefix'];
  /** Whether the cookie and `Accept-Language` choose the locale. Default: `true`. */
  detection?: boolean;
  /** Its name, its settings, or `false`. Default: `NEXT_LOCALE`, for a year. */
  cookie?: string | false | Partial<Cookie>;
  /** Give `locales`, `defaultLocale` or both. The default is the first of `locales`. */
  domains?: ReadonlyArray<{ domain: string; locales?: readonly string[]; defaultLocale?: string }>;
  /** As in `{ '/users/[id]': { de: '/nutzer/[id]' } }`. */
  pathnames?: Pathnames;
}

/** The second argument of `withFluent`, and the default export of `fluent.config.*`. */
export interface FluentConfig extends StaticAssemblyOptions {
  routing?: RoutingOptions;
  client?: {
    /** Id patterns such as `error-*` that every route sends. `['*']` turns slicing off. */
    include?: readonly string[];
  };
  /** `runtime` has the running server load the files, so that `reloadMessages()` works. */
  load?: 'build' | 'runtime';
  /** A module that exports any of `functions`, `elems`, `onError` and `transform`. */
  setup?: string;
  /** Further assemblies, by name. */
  assemblies?: Record<string, StaticAssemblyOptions & { dir: string }>;
  /** Adds `en-XA` and `ar-XB`: `true` in development, `'always'` in production too. */
  pseudo?: boolean | 'always';
  /** Settings of `ftlkit check`. */
  check?: { off?: readonly string[] };
}

const oneOf = (...choices: unknown[]): Rule => [
  choices.map((choice) => JSON.stringify(choice)).join(' or '),
  (value) => choices.includes(value),
];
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
  assemblies: [
    'an object of { dir } by name, none of them named "default"',
    (value) =>
      isRecord(value, (assembly) => isRecord(assembly) && 'dir' in (assembly as object)) &&
      !('default' in (value as object)),
  ],
  pseudo: oneOf(true, false, 'always'),
  check: OBJECT,
};

const isToken = (value: unknown): boolean => typeof value === 'string' && /^[\w.-]+$/.test(value);
const isPath = (value: unknown): boolean => typeof value === 'string' && value.startsWith('/');

const ROUTING_RULES: Record<keyof RoutingOptions, Rule> = {
  prefix: oneOf('always', 'as-needed', 'never'),
  detection: BOOLEAN,
  cookie: [
    'a name, an object or false',
    (value) => value === false || isToken(value) || isRecord(value),
  ],
  domains: [
    "an array such as [{ domain: 'example.de', locales: ['de'] }]",
    (value) =>
      Array.isArray(value) &&
      value.every((d) => d?.domain && (d.locales?.length || d.defaultLocale)),
  ],
  pathnames: [
    "an object such as { '/about': { de: '/über-uns' } }",
    (value) =>
      isRecord(value, (paths) => isRecord(paths, isPath)) &&
      Object.keys(value as object).every(isPath),
  ],
};

const COOKIE_RULES: Record<keyof Cookie, Rule> = {
  name: ['a cookie name', isToken],
  maxAge: ['a number of seconds', Number.isInteger],
  domain: ['a host name', isToken],
};

const DOMAIN_RULES: Record<string, Rule> = {
  domain: ['a host name, without https://', (value) => /^[\w.-]+(:\d+)?$/.test(String(value))],
  locales: LIST,
  defaultLocale: NAME,
};

export function checkConfig(config: FluentConfig): void {
  checkOptions(config, RULES);
  const { routing = {}, client = {}, check = {}, assemblies = {} } = config;
  checkOptions(routing, ROUTING_RULES, 'routing.');
  if (isRecord(routing.cookie)) checkOptions(routing.cookie, COOKIE_RULES, 'routing.cookie.');
  for (const domain of routing.domains ?? [])
    checkOptions(domain, DOMAIN_RULES, 'routing.domains[].');
  checkOptions(client, { include: LIST }, 'client.');
  checkOptions(check, { off: LIST }, 'check.');
  for (const [name, options] of Object.entries(assemblies)) {
    checkOptions(options, STATIC_RULES, `assemblies.${name}.`);
  }
}
