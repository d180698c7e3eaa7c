import { addon } from '../addon/index.js';
import { fromJson, type Prepared } from '../addon/types.js';
import { createLanguage } from '../intl.js';
import { describeLocale, normalizeLocale } from '../locale-name.js';
import { DIRECTIONAL, isolatesAll } from '../node/isolation.js';
import { ASSEMBLY_RULES, checkOptions, isFunctionName } from '../node/options.js';
import type { FluentFunction } from '../values.js';
import {
  type BundleState,
  CallHost,
  type FluentArgs,
  type FluentFormatter,
  type FormatError,
  readArgument,
} from './host.js';
import { type FluentResource, type ResourceError, toParsed } from './resource.js';

/** Names a message's value or attribute. It is formatted as the bundle defines it at that time. */
export interface FluentPattern {
  readonly id: string;
}

/** A message of a native bundle, with the patterns of its value and its attributes. */
export interface FluentMessage {
  id: string;
  value: FluentPattern | null;
  attributes: Record<string, FluentPattern>;
}

/** A callback may format again, but not without end: each round takes native stack. */
const MAX_REENTRY = 32;
let depth = 0;

const nonePrepared = (): Record<string, Prepared | undefined> => Object.create(null);

/** One locale's messages, formatted in Rust by fluent-bundle, unless they only need joining. */
export class FluentBundle {
  /** `Intl` uses the first that it knows, and else English. */
  readonly locales: readonly string[];
  readonly #addon = addon();
  readonly #entries = new this.#addon.Entries();
  readonly #state: BundleState;
  #useIsolating = true;
  #transform: ((text: string) => string) | undefined;
  /** Replaced, not cleared, so that a change made by a callback leaves nothing stale behind. */
  #prepared = nonePrepared();

  constructor(locales: string | readonly string[], options: { timeZone?: string } = {}) {
    checkOptions({ locales: [locales].flat() }, ASSEMBLY_RULES);
    checkOptions(options, { timeZone: ASSEMBLY_RULES.timeZone });
    this.locales = [locales].flat().map(normalizeLocale);
    const [locale = 'en'] = this.locales;
    const hints = { locales: this.locales.filter(describeLocale) };
    this.#state = {
      locale,
      language: createLanguage(locale, options.timeZone, hints),
      languageOf: (name) => createLanguage(name, options.timeZone),
      functions: {},
    };
  }

  /** Adds the entries whose ids are new. Returns the broken entries and the duplicates. */
  addResource(resource: FluentResource | string): ResourceError[] {
    return this.#add(resource, false);
  }

  /** Adds the entries, in place of any with the same ids. */
  addResourceOverriding(resource: FluentResource | string): ResourceError[] {
    return this.#add(resource, true);
  }

  hasMessage(id: string): boolean {
    return this.#entries.shape(id) !== null;
  }

  getMessage(id: string): FluentMessage | undefined {
    const shape = this.#entries.shape(id);
    if (!shape) return undefined;
    const attributes = shape.attributes.map((name) => [name, { id: `${id}.${name}` }]);
    return {
      id,
      value: shape.hasValue ? { id } : null,
      attributes: Object.fromEntries(attributes),
    };
  }

  /** What goes wrong is added to `errors`; the text is salvaged. */
  formatPattern(pattern: FluentPattern, args?: FluentArgs | null, errors?: FormatError[]): string {
    return this.#joinPlain(pattern, args) ?? this.#formatInRust(pattern, args, errors);
  }

  /** Copying strings into Rust and back would cost more than all the rest. */
  #joinPlain(pattern: FluentPattern, args: FluentArgs | null | undefined): string | undefined {
    const parts = this.#prepared[pattern?.id]?.plain;
    if (!parts || parts.length === 1) return parts?.[0];
    if (this.#state.formatter || this.#state.language.isolates) return undefined;
    // A function or a Map is asked once for each variable, which is left to Rust's way.
    if (!args || Object.getPrototypeOf(args) !== Object.prototype) return undefined;
    let text = parts[0]!;
    for (let index = 1; index < parts.length; index += 2) {
      const value = readArgument(args, parts[index]!);
      if (typeof value !== 'string') return undefined;
      text += value + parts[index + 1];
    }
    return text;
  }

  #formatInRust(
    pattern: FluentPattern,
    args: FluentArgs | null | undefined,
    errors: FormatError[] | undefined,
  ): string {
    return this.#guard(() => {
      const host = new CallHost(this.#state, idOf(pattern), errors);
      const prepared = this.#prepare(host);
      if (!prepared) return host.id;
      const values = prepared.variables.map((name) => readArgument(args, name));
      return this.#addon.format(prepared.program, values, host, host.seesStrings) ?? giveUp(host);
    });
  }

  /**
   * Writes the text at the start of `buffer` as UTF-8, and returns its length in bytes. If it does
   * not fit, nothing is written and a `RangeError` says how much is needed.
   */
  writePattern(
    buffer: Uint8Array,
    pattern: FluentPattern,
    args?: FluentArgs | null,
    errors?: FormatError[],
  ): number {
    if (!ArrayBuffer.isView(buffer) || buffer.BYTES_PER_ELEMENT !== 1) {
      throw new TypeError('writePattern writes into a Buffer or a Uint8Array.');
    }
    const length = this.#guard(() => {
      const host = new CallHost(this.#state, idOf(pattern), errors);
      const prepared = this.#prepare(host);
      if (!prepared) return writeText(buffer, host.id);
      const values = prepared.variables.map((name) => readArgument(args, name));
      const written = this.#addon.write(prepared.program, values, host, host.seesStrings, buffer);
      return written ?? writeText(buffer, giveUp(host));
    });
    if (length <= buffer.length) return length;
    throw new RangeError(`"${pattern.id}" needs ${length} bytes; the buffer has ${buffer.length}.`);
  }

  /** Formats messages, or `id.attribute`s, in one call into Rust. An unknown id gives the id. */
  formatMany(
    requests: ReadonlyArray<{ id: string; args?: FluentArgs | null }>,
    errors?: FormatError[],
  ): string[] {
    return this.#guard(() => {
      const host = new CallHost(this.#state, '', errors);
      const ids: string[] = [];
      const programs: object[] = [];
      const values: unknown[] = [];
      const slots = requests.map((request) => {
        host.id = idOf(request);
        const prepared = this.#prepare(host);
        if (!prepared) return undefined;
        for (const name of prepared.variables) values.push(readArgument(request.args, name));
        ids.push(host.id);
        return programs.push(prepared.program) - 1;
      });
      host.batch = ids;
      const texts = this.#addon.formatMany(programs, values, host, host.seesStrings, !!errors);
      host.batch = undefined;
      return requests.map(({ id }, index) => {
        const slot = slots[index];
        host.id = id;
        return slot === undefined ? id : (texts[slot] ?? giveUp(host));
      });
    });
  }

  /** Throws if the bundle has a function of that name. The built-in ones can be replaced. */
  addFunction(name: string, implementation: FluentFunction): void {
    if (!isFunctionName(name) || typeof implementation !== 'function') {
      throw new TypeError(`addFunction takes an upper-case name and a function, not "${name}".`);
    }
    if (this.#state.functions[name]) throw new Error(`The bundle already has ${name}().`);
    this.#state.functions[name] = implementation;
  }

  /** With `'auto'`, marks go only where direction can go wrong. */
  setUseIsolating(useIsolating: boolean | 'auto'): void {
    const { locale, language } = this.#state;
    const isAuto = useIsolating === 'auto';
    this.#useIsolating = isolatesAll(
      { useIsolating: isAuto ? 'auto' : !!useIsolating },
      locale,
      locale,
    );
    language.isolates = isAuto && !this.#useIsolating ? RegExp(DIRECTIONAL, 'u') : undefined;
    this.#prepared = nonePrepared();
  }

  /** The transform gets each run of text between placeables. Its results are kept. */
  setTransform(transform?: ((text: string) => string) | null): void {
    this.#transform = transform ?? undefined;
    this.#prepared = nonePrepared();
  }

  /** The formatter gets each variable, number and function result that is printed. */
  setFormatter(formatter?: FluentFormatter | null): void {
    this.#state.formatter = formatter ?? undefined;
  }

  #add(resource: FluentResource | string, overriding: boolean): ResourceError[] {
    const parsed = toParsed(resource);
    this.#prepared = nonePrepared();
    return [...fromJson(parsed.diagnostics()), ...fromJson(this.#entries.add(parsed, overriding))];
  }

  #prepare(host: CallHost): Prepared | undefined {
    const cache = this.#prepared;
    const known = cache[host.id];
    if (known) return known;

    const transform = this.#transform;
    let hasFailed = false;
    const safeTransform = (text: string): string => {
      try {
        return String(transform!(text));
      } catch (cause) {
        hasFailed = true;
        host.report('function-failed', 'transform', cause);
        return text;
      }
    };
    const prepared = this.#entries.prepare(host.id, this.#useIsolating, transform && safeTransform);
    if (!prepared) host.report('unknown-message', '');
    else if (!hasFailed) cache[host.id] = prepared;
    return prepared ?? undefined;
  }

  #guard<Result>(format: () => Result): Result {
    if (depth === MAX_REENTRY) {
      throw new RangeError(`Callbacks re-entered a bundle ${MAX_REENTRY} times over.`);
    }
    depth++;
    try {
      return format();
    } finally {
      depth--;
    }
  }
}

function idOf(pattern: FluentPattern): string {
  if (typeof pattern?.id === 'string') return pattern.id;
  throw new TypeError(
    'Expected the value or an attribute from getMessage(). A message with only attributes has no value.',
  );
}

function giveUp(host: CallHost): string {
  host.report('limit', 'more than 100 placeables');
  return `{${host.id}}`;
}

function writeText(buffer: Uint8Array, text: string): number {
  const bytes = Buffer.from(text);
  if (bytes.length <= buffer.length) buffer.set(bytes);
  return bytes.length;
}
