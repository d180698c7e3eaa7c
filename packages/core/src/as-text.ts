import type { FluentNumber } from './value-classes.js';

/** A number that a plural can count, or else `Other`. */
export type Counted<Value, Other> = [Extract<Value, number | bigint>] extends [never]
  ? Other
  : Pick<FluentNumber, 'value' | 'opts'>;

const AS_IN_JAVASCRIPT = { useGrouping: false, maximumFractionDigits: 20 };

/** Returns `undefined` for what is no number, and for a number such as `1e21` that `Intl` would spell in another way. */
export function countable(value: unknown): Pick<FluentNumber, 'value' | 'opts'> | undefined {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  // A negative zero prints without its sign.
  return isNumber && /^-?\d+(\.\d{1,20})?$/.test(`${value}`)
    ? { value: value || 0, opts: AS_IN_JAVASCRIPT }
    : undefined;
}

/**
 * Passes a value to a message so that it prints as it does in a template string: `2026` gets no
 * separator. Unlike `String(value)`, a number stays a number for a translator's plural.
 */
export const asText = <Value>(value: Value): Counted<Value, string> =>
  (countable(value) ?? String(value)) as Counted<Value, string>;
