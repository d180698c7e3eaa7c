import type { FtlOptions } from '../ftl.js';

/** The options of `loadAssembly`. */
export interface AssemblyOptions extends FtlOptions {
  /** A folder with one folder per locale. Default: `locales`. */
  dir?: string;
  /** The source locale, and the last fallback. Default: the global default. */
  defaultLocale?: string;
  /** Use only these locales, and the default one. Default: all that are found. */
  locales?: readonly string[];
  /** Use only these paths under each locale's folder, in this order. Default: all, sorted. */
  resources?: readonly string[];
  /** Folders like `dir`, whose entries replace its own. The last one wins. */
  overrides?: string | readonly string[];
  /** Locales to try before those that the subtags suggest, as in `{ gl: ['es'] }`. */
  fallbacks?: Readonly<Record<string, readonly string[]>>;
  /** Whether placeables get bidi isolation marks. With `'auto'`, only where direction can go wrong. Default: `true`. */
  useIsolating?: boolean | 'auto';
  /** Changes each run of text between placeables, once, at load. */
  transform?: (text: string, locale: string) => string;
}

/** What an option must be, in words and as a test. */
export type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isRecord = (value: unknown, of: Rule[1] = () => true): boolean =>
  typeof value === 'object' && !!value && !Array.isArray(value) && Object.values(value).every(of);

export const NAME: Rule = ['a non-empty string', isName];
export const LIST: Rule = ['an array of strings', isList];
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const oneOf = (...choices: unknown[]): Rule => [
  choices.map((choice) => JSON.stringify(choice)).join(' or '),
  (value) => choices.includes(value),
];
const FUNCTION: Rule = ['a function', isFunction];

export const ASSEMBLY_RULES: Record<keyof AssemblyOptions, Rule> = {
  dir: NAME,
  defaultLocale: NAME,
  locales: LIST,
  resources: LIST,
  overrides: ['a folder or an array of folders', (value) => isName(value) || isList(value)],
  fallbacks: ["an object such as { gl: ['es'] }", (value) => isRecord(value, isList)],
  useIsolating: ["true or false, or 'auto'", oneOf(true, false, 'auto')[1]],
  timeZone: ["an IANA time zone such as 'Europe/Berlin'", isTimeZone],
  functions: [
    'an object of functions with upper-case names',
    (value) => isRecord(value, isFunction) && Object.keys(value as object).every(isFunctionName),
  ],
  transform: FUNCTION,
  onError: FUNCTION,
};

export const isFunctionName = (name: string): boolean => /^[A-Z][A-Z\d_-]*$/.test(name);

function isTimeZone(value: unknown): boolean {
  try {
    return isName(value) && !!new Intl.DateTimeFormat('en', { timeZone: value as string });
  } catch {
    return false;
  }
}

/** `path` is what the options are nested in, such as `routing.`. */
export function checkOptions(options: unknown, rules: Record<string, Rule>, path = ''): void {
  if (!isRecord(options)) {
    throw new TypeError(`ftlkit takes its options as an object, such as { dir: 'locales' }.`);
  }
  for (const [name, value] of Object.entries(options as object)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(', ');
      throw new TypeError(`ftlkit has no option "${path}${name}". The options there are ${known}.`);
    }
    if (value !== undefined && !rule[1](value)) {
      throw new TypeError(`ftlkit's option "${path}${name}" must be ${rule[0]}.`);
    }
  }
}
