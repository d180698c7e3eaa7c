/** An assembly's own messages by their keys in JSON. `export` writes these, and `import` compares with them. */

import { readFileSync } from 'node:fs';
import { describeLocale, keyOfId, type Pattern } from '@ftlkit/core';
import { compileAssemblySync, type CompiledAssembly, type CompileOptions } from '@ftlkit/core/node';
import { brokenIds, type Key, keysOf } from '../coverage.js';
import { toIcu } from '../icu/from-fluent.js';
import { IMPORTED } from '../import/convert.js';

export interface Exported extends Key {
  /** With dots between its levels. */
  key: string;
  icu?: string;
  /** Why there is no `icu`. */
  problem?: string;
}

export class ExportedCatalogs {
  readonly assembly: CompiledAssembly;
  /** Whether the files came from ICU JSON, so that their ids stand for its keys. */
  readonly isImported: boolean;
  readonly locales: string[];

  constructor(options: CompileOptions) {
    this.assembly = compileAssemblySync({
      ...options,
      useIsolating: false,
      pseudo: false,
      outline: true,
    });
    const { outlines, defaultLocale, locales } = this.assembly;
    const files = new Set(outlines.get(defaultLocale)!.map(({ file }) => file));
    this.isImported = [...files].some((file) =>
      readFileSync(file, 'utf8').includes(IMPORTED.slice(0, 26)),
    );
    this.locales = locales.filter((name) => name === defaultLocale || describeLocale(name));
  }

  /** JSON cannot have both a text and an object at one key, so an attribute beside a value is `id@name`. */
  keyOf(id: string): string {
    const [owner = id, attribute] = id.split('.');
    const key = (this.isImported && keyOfId(owner)) || owner;
    const hasValue =
      attribute &&
      [...this.assembly.bundles.values()].some(({ messages }) => Object.hasOwn(messages, owner));
    return attribute ? `${key}${hasValue ? '@' : '.'}${attribute}` : key;
  }

  messagesOf(locale: string): Exported[] {
    const { messages } = this.assembly.bundles.get(locale)!;
    const broken = brokenIds(this.assembly, locale);
    return [...keysOf(this.assembly, locale).values()].map((own) => {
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
