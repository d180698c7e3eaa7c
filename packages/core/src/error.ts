import type { ReferenceErrorCode } from './bundle.js';
import { createCache } from './cache.js';

export type FluentErrorCode =
  | ReferenceErrorCode
  | 'unknown-message'
  | 'missing-variable'
  | 'invalid-value'
  | 'unknown-function'
  | 'function-failed'
  | 'load-failed';

/** What follows the id and the locale in development. A production build leaves it out. */
function explain(code: FluentErrorCode, subject: string, cause: unknown): string {
  const reason = cause === undefined ? '' : ` (${describe(cause)})`;
  switch (code) {
    case 'unknown-message':
      return 'is no message. Correct the id, or add it to the default locale.';
    case 'missing-variable':
      return `needs ${subject}, which has no value. Pass it, or correct its name in the message.`;
    case 'invalid-value':
      return `cannot format ${subject}${reason}. Check the type of the value, and the options.`;
    case 'unknown-function':
      return `calls ${subject}, which does not exist. Add it to "functions", or correct its name.`;
    case 'function-failed':
      return `got no text from ${subject}${reason}. Have it return a string, number, boolean or Date.`;
    case 'unknown-reference':
      return `refers to ${subject}, which no locale defines. Define it, or correct its name.`;
    case 'cycle':
      return `refers to itself through ${subject}. Remove one of the references.`;
    case 'load-failed':
      return `waits for ${subject}, which did not load${reason}. It will be tried again.`;
    case 'limit':
      return `is too large to format, at ${subject}. Split it into several messages.`;
  }
}

const describe = (cause: unknown): string => (cause instanceof Error ? cause.message : `${cause}`);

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
    try {
      if (process.env.NODE_ENV !== 'production') {
        this.message = `"${id}" in ${locale} ${explain(code, subject, cause)} (${code} ${subject})`;
      }
    } catch {
      // Unbundled in a browser there is no `process`. A `typeof` test would also fail in Vite.
    }
  }
}

export type ErrorHandler = (error: FluentError) => void;

const once = createCache<void>();

export const logOnce: ErrorHandler = (error) => once(error.message, () => console.error(error));
