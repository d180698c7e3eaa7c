/** An assembly's own messages by their keys in JSON. `export` writes these, and `import` compares with them. */

import { describeLocale, keyOfId, type Pattern } from '@ftlkit/core';
import {
  compileAssemblySync,
  type CompiledAssembly,
  type CompileOptions,
  planAssemblySync,
} from '@ftlkit/core/node';
import { brokenIds, type Key, keysOf } from '../entries/coverage.js';
import { QUOTED_ANGLE, toIcu } from '../icu/from-fluent.js';
import type { Plan } from '../write/plan.js';
import { hasNestedKeys, upgradeHeading } from './nested-keys.js';

export interface Exported extends Key {
  /** The whole key, with a dot between its levels, as in `Cart.title`. */
  key: string;
  icu?: string;
  /** Why there is no `icu`. */
  problem?: string;
}

/** `import` writes a `<` that ICU had quoted as a string literal, which a compiled text no longer shows. */
const ANGLE_LITERAL = /\{ "<" \}/g;

export class ExportedCatalogs {
  readonly compiled: CompiledAssembly;
  /** Whether the files came from ICU JSON, so that their ids stand for its keys. */
  readonly isImported: boolean;
  readonly locales: string[];
  readonly dir: string;
  readonly #messages = new Map<string, Exported[]>();

  constructor(
    readonly plan: Plan,
    readonly assembly: string,
    options: CompileOptions,
  ) {
    this.dir = options.dir!;
    const settings = { ...options, useIsolating: false, pseudo: false, outline: true };
    const { scopes } = planAssemblySync(settings).nativePlan;
    const [sourceFiles = [], ...others] = scopes.map(({ layers }) =>
      layers.flat().map(({ file }) => file),
    );
    upgradeHeading(plan, this.dir, sourceFiles);
    this.isImported = hasNestedKeys(plan, this.dir);
    // The plan reads every file first, so that it notices one that is saved after this.
    const texts = new Map(
      [...sourceFiles, ...others.flat()].flatMap((file) => {
        const text = plan.read(file);
        const marked = this.isImported ? text.replace(ANGLE_LITERAL, QUOTED_ANGLE) : text;
        return marked === text ? [] : [[file, marked]];
      }),
    );
    this.compiled = compileAssemblySync({ ...settings, texts });
    const { defaultLocale, locales } = this.compiled;
    this.locales = locales.filter((name) => name === defaultLocale || describeLocale(name));
  }

  /** JSON cannot have both a text and an object at one key, so an attribute beside a value is `id@name`. */
  keyOf(id: string): string {
    const [owner = id, attribute] = id.split('.');
    const key = (this.isImported && keyOfId(owner)) || owner;
    const hasValue =
      attribute &&
      [...this.compiled.bundles.values()].some(({ messages }) => Object.hasOwn(messages, owner));
    return attribute ? `${key}${hasValue ? '@' : '.'}${attribute}` : key;
  }

  messagesOf(locale: string): Exported[] {
    if (!this.compiled.bundles.has(locale)) return [];
    if (!this.#messages.has(locale)) this.#messages.set(locale, this.#convert(locale));
    return this.#messages.get(locale)!;
  }

  #convert(locale: string): Exported[] {
    const { messages } = this.compiled.bundles.get(locale)!;
    const broken = brokenIds(this.compiled, locale);
    return [...keysOf(this.compiled, locale).values()].map((own) => {
      const key = this.keyOf(own.id);
      if (broken.has(own.id) || !Object.hasOwn(messages, own.id))
        return { ...own, key, problem: 'It has a fault, which "ftlkit check" shows' };
      try {
        return { ...own, key, icu: toIcu(messages[own.id] as Pattern, this.isImported) };
      } catch (error) {
        return { ...own, key, problem: (error as Error).message };
      }
    });
  }
}
