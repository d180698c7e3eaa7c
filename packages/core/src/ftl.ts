import { type Bundle, BUNDLE_VERSION, type Direction, type Pattern } from './bundle.js';
import { type ErrorHandler, FluentError, logOnce } from './error.js';
import { createFormatter, type Hold, type Settings } from './format.js';
import type { Arguments, CatalogOf, KnownId, MessageId, ResultOf, VarsOf } from './messages.js';
import type { FluentFunctions } from './values.js';

export interface FtlOptions {
  /** Functions that messages can call, by their upper-case names. */
  functions?: FluentFunctions;
  /** Called for an unknown id, a missing variable and the like. By default each is logged once. */
  onError?: ErrorHandler;
  /** The zone for dates, in place of the bundle's. */
  timeZone?: string;
}

export interface FormatOptions {
  /** `false` leaves out the isolation marks, for text that goes into a URL or a comparison. */
  useIsolating?: boolean;
}

export type Messages<Assembly> = CatalogOf<Assembly>['messages'];
type Attributes<Assembly> = CatalogOf<Assembly>['attributes'];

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
  /** Whether `ftl(id)` has a text to give. */
  has(id: string): id is MessageId<Assembly>;
  readonly locale: string;
  readonly dir: Direction;
}

/** `Ftl` as it is implemented: without the types of any one catalog, and with the hook for rich text. */
export interface UntypedFtl {
  (id: string, vars?: object, options?: FormatOptions & { hold?: Hold }): string;
  attrs(id: string, vars?: object, options?: FormatOptions): Record<string, string>;
  has(id: string): boolean;
  locale: string;
  dir: Direction;
}

/** Makes the `ftl` function for a bundle. It needs nothing but `Intl`, so it runs anywhere. */
export const createFtl = createUntypedFtl as <Assembly extends string = 'default'>(
  bundle: Bundle,
  options?: FtlOptions,
) => Ftl<Assembly>;

export function createUntypedFtl(bundle: Bundle, options: Partial<Settings> = {}): UntypedFtl {
  if (bundle?.version !== BUNDLE_VERSION) {
    throw new TypeError(
      `ftlkit reads bundles of format version ${BUNDLE_VERSION}, not ${bundle?.version}. Compile it again, or update ftlkit.`,
    );
  }
  const { messages, locale, dir } = bundle;
  const { onError = logOnce } = options;
  const formatPattern = createFormatter(bundle, { ...options, onError });
  let attributeNames: Map<string, string[]> | undefined;

  const unknown = (id: string): string => {
    onError(new FluentError('unknown-message', '', id, locale));
    return id;
  };

  const ftl: UntypedFtl = (id, vars, callOptions) => {
    const message = messages[id];
    const text =
      typeof message === 'string'
        ? message
        : Array.isArray(message)
          ? formatPattern(message as Pattern, id, vars, callOptions?.hold)
          : unknown(id);
    return callOptions?.useIsolating === false ? text.replace(/[\u2068\u2069]/g, '') : text;
  };

  ftl.has = (id) => typeof messages[id] === 'string' || Array.isArray(messages[id]);
  ftl.attrs = (id, vars, callOptions) => {
    const names = (attributeNames ??= indexAttributes(messages)).get(id) ?? [];
    if (!names.length && !ftl.has(id)) unknown(id);
    return Object.fromEntries(names.map((name) => [name, ftl(`${id}.${name}`, vars, callOptions)]));
  };
  ftl.locale = locale;
  ftl.dir = dir;
  return ftl;
}

function indexAttributes(messages: Bundle['messages']): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const key in messages) {
    const [id, name] = key.split('.') as [string, string?];
    if (name) index.set(id, [...(index.get(id) ?? []), name]);
  }
  return index;
}
