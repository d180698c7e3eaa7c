import type { ReferenceErrorCode } from './bundle.js';
import { createCache } from './cache.js';

export type FluentErrorCode =
  | ReferenceErrorCode
  | 'unknown-message'
  | 'missing-variable'
  | 'invalid-value'
  | 'unknown-function'
  | 'function-failed';

/** Left out of a production build for the browser. */
const CURES: Partial<Record<FluentErrorCode, string>> = {
  'unknown-message': 'Correct the id, or add it to the default locale.',
  'missing-variable': 'Pass it, or correct its name in the message.',
  'invalid-value': 'Check the type of the value, and the options.',
  'unknown-function': 'Add it to "functions".',
  'function-failed': 'It must return a string, number, boolean or Date.',
};

/** A message could not be formatted in full. */
export class FluentError extends Error {
  override name = 'FluentError';

  /** `subject` is what is missing or wrong, such as `$count`. */
  constructor(
    readonly code: FluentErrorCode,
    subject: string,
    readonly id: string,
    readonly locale: string,
    override cause?: unknown,
  ) {
    super(`"${id}" in ${locale}: ${code} ${subject}.`);
    if (typeof process !== 'undefined' && process.env.NODE_ENV !== 'production') {
      this.message = [this.message, cause && `${cause}.`, CURES[code]].filter(Boolean).join(' ');
    }
  }
}

export type ErrorHandler = (error: FluentError) => void;

const once = createCache<void>();

export const logOnce: ErrorHandler = (error) => once(error.message, () => console.error(error));
