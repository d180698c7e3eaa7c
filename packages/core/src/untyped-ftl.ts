import type { Direction } from './bundle.js';

/** Takes a variable's text, or a React node, out of the message and returns what stands for it. */
export type Hold = (value: unknown) => string;

export interface FormatOptions {
  /** `false` leaves out the isolation marks, for text that goes into a URL or a comparison. */
  useIsolating?: boolean;
}

/** `Ftl` as it is implemented: without the types of any one catalog, and with the hook for rich text. */
export interface UntypedFtl {
  (id: string, vars?: object, options?: FormatOptions & { hold?: Hold }): string;
  attrs(id: string, vars?: object, options?: FormatOptions): Record<string, string>;
  message(message: { id: string; vars?: object }, options?: FormatOptions): string;
  has(id: string): boolean;
  locale: string;
  dir: Direction;
}
