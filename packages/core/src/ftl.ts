import { type Bundle, BUNDLE_VERSION, type Direction } from './bundle.js';
import { type ErrorHandler, FluentError, logOnce } from './error.js';
import { type MessageScope, type Settings, write } from './format.js';
import { createLanguage } from './intl.js';
import type {
  Arguments,
  Attributes,
  KnownId,
  MessageId,
  Messages,
  ResultOf,
  VarsOf,
} from './messages.js';
import type { Message } from './msg.js';
import { memoized, quicken } from './shortcuts.js';
import { withHints } from './suggest.js';
import type { FormatOptions, UntypedFtl } from './untyped-ftl.js';
import type { FluentFunctions } from './values.js';

/** The options of `createFtl`. A provider takes them as props. */
export interface FtlOptions {
  /** Functions that messages can call, by their upper-case names. */
  functions?: FluentFunctions;
  /** Called for an unknown id, a missing variable and the like. By default each is logged once. */
  onError?: ErrorHandler;
  /** The zone for dates, in place of the bundle's. */
  timeZone?: string;
}

export type Format<Assembly> = <Id extends string>(
  id: KnownId<Messages<Assembly>, Id>,
  ...rest: Arguments<VarsOf<Messages<Assembly>, Id>, FormatOptions>
) => string;

/** Formats a message, or with `id.attribute` one of its attributes. Reports, and never throws. */
export interface Ftl<Assembly extends string = 'default'> extends Format<Assembly> {
  /** Every attribute of a message, ready to spread onto an element. */
  attrs<Id extends string>(
    id: KnownId<Attributes<Assembly>, Id>,
    ...rest: Arguments<VarsOf<Attributes<Assembly>, Id>, FormatOptions>
  ): ResultOf<Attributes<Assembly>, Id>;
  /** Formats what `msg()` gave. */
  message(message: Message, options?: FormatOptions): string;
  /** Whether `ftl(id)` has a text to give. */
  has(id: string): id is MessageId<Assembly>;
  readonly locale: string;
  readonly dir: Direction;
}

/** Makes the `ftl` function for a bundle. It needs nothing but `Intl`, so it runs anywhere. */
export const createFtl = createUntypedFtl as <Assembly extends string = 'default'>(
  bundle: Bundle,
  options?: FtlOptions,
) => Ftl<Assembly>;

/** A server's bundle has thousands of keys, so it lists them once. */
const keysOf = memoized<object, string[]>(Object.keys);

export function createUntypedFtl(bundle: Bundle, settings: Settings = {}): UntypedFtl {
  if (bundle?.version !== BUNDLE_VERSION) {
    throw new Error(`ftlkit needs format version 1, not ${bundle?.version}.`);
  }
  const { messages, locale } = bundle;
  // oxlint-disable-next-line prefer-const
  let { onError = logOnce, timeZone = bundle.timeZone, find } = settings;
  const languageOf = memoized((name: string) =>
    createLanguage(name, timeZone, bundle.intl?.[name], settings.remember),
  );
  const language = languageOf(locale);
  /** Nothing, while that is not known yet. */
  const sourceOf = (id: string): Bundle['messages'] | undefined =>
    find ? find(id, bundle, settings) : messages;

  try {
    if (process.env.NODE_ENV !== 'production') onError = withHints(onError, sourceOf);
  } catch {
    // Unbundled in a browser there is no `process`.
  }

  const ftl = quicken(
    (id, vars, options) => {
      const source = sourceOf(id);
      const message = source ? source[id] : '';
      const report: MessageScope['report'] = (code, subject, cause) =>
        onError(new FluentError(code, subject, id, locale, cause));
      if (typeof message !== 'string' && !Array.isArray(message)) {
        report('unknown-message', id);
        return id;
      }
      const text = write(
        message,
        { ...bundle, ...settings, language, languageOf, vars, report },
        options?.hold,
      );
      return options?.useIsolating === false ? text.replace(/[\u2068\u2069]/g, '') : text;
    },
    messages,
    language,
  ) as UntypedFtl;

  ftl.has = (id) => Object.hasOwn(sourceOf(id) ?? messages, id);
  ftl.attrs = (id, vars, options) => {
    const prefix = `${id}.`;
    const found = keysOf(sourceOf(id) ?? messages).filter((key) => key.startsWith(prefix));
    // Asking for an id that does not exist reports it.
    if (!found.length && !ftl.has(id)) ftl(id);
    return Object.fromEntries(
      found.map((key) => [key.slice(prefix.length), ftl(key, vars, options)]),
    );
  };
  ftl.message = (message, options) => ftl(message.id, message.vars, options);
  return Object.assign(ftl, { locale, dir: bundle.dir });
}
