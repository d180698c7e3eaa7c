/** The compiler as WebAssembly. `native/src/wasm` is the other side. */

import type { CompiledLocale, Compiler, Json, Plan } from './types.js';

const { closeSync, fstatSync, openSync, readFileSync, readSync } =
  process.getBuiltinModule('node:fs');

/** Each costs a run of its own. */
const MAX_TRAPS = 20;
const FAILURES: Record<string, number> = { ENOENT: -1, EACCES: -2, EPERM: -2 };

export function wasmCompiler(file: string): Compiler {
  const module = new WebAssembly.Module(readFileSync(file));
  const compileSync = (plan: Json<Plan>): CompiledLocale[] => {
    const skipped = new Map<number, string[]>();
    for (let traps = 0; ; traps++) {
      const run = new Run(module, skipped);
      try {
        return run.compile(plan);
      } catch (cause) {
        const entry = run.lastEntry();
        if (!entry || traps === MAX_TRAPS)
          throw new Error(`ftlkit's compiler failed: ${(cause as Error).message}`, { cause });
        skipped.set(entry.offset, [...(skipped.get(entry.offset) ?? []), entry.file]);
      }
    }
  };
  return { compileSync, compile: async (plan) => compileSync(plan) };
}

/** One instance for one plan, so that neither a trap nor a large input leaves anything behind. */
class Run {
  readonly #exports: { memory: WebAssembly.Memory; compile(length: number): number };
  readonly #results: Buffer[] = [];
  #offered: Uint8Array = Buffer.alloc(0);
  #entry = { path: 0, length: 0, offset: -1 };

  /** `skipped` has, by offset, the files in which the entry there trapped. */
  constructor(module: WebAssembly.Module, skipped: Map<number, string[]>) {
    const host = {
      open: (path: number, length: number, maxBytes: number): number => {
        try {
          this.#offered = readAtMost(this.#view(path, length).toString(), maxBytes);
          return this.#offered.length;
        } catch (error) {
          return FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? -3;
        }
      },
      take: (target: number): void => this.#view(target, this.#offered.length).set(this.#offered),
      give: (bytes: number, length: number): void =>
        void this.#results.push(Buffer.from(this.#view(bytes, length))),
      enter: (path: number, length: number, offset: number): boolean => {
        this.#entry = { path, length, offset };
        return !skipped.get(offset)?.includes(this.#view(path, length).toString());
      },
    };
    this.#exports = new WebAssembly.Instance(module, { host }).exports as never;
  }

  compile(plan: Json<Plan>): CompiledLocale[] {
    this.#offered = Buffer.from(plan);
    const hasSucceeded = this.#exports.compile(this.#offered.length);
    this.#entry.offset = -1;
    const results = this.#results;
    if (!hasSucceeded) throw new Error(String(results[0]));
    return Array.from({ length: results.length / 3 }, (_, index) => {
      const [messages, diagnostics, outline] = results.slice(3 * index);
      return {
        messages: messages!,
        diagnostics: String(diagnostics),
        outline: String(outline) || undefined,
      };
    });
  }

  /** After a trap the memory is as it was. */
  lastEntry(): { file: string; offset: number } | undefined {
    const { path, length, offset } = this.#entry;
    return offset < 0 ? undefined : { file: this.#view(path, length).toString(), offset };
  }

  /** An address above 2 GB arrives negative. */
  #view(address: number, length: number): Buffer {
    return Buffer.from(this.#exports.memory.buffer, address >>> 0, length);
  }
}

function readAtMost(path: string, maxBytes: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    if (fstatSync(descriptor).size < maxBytes)
      return readFileSync(descriptor).subarray(0, maxBytes);
    const bytes = Buffer.alloc(maxBytes);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
