import type { ReferenceErrorCode } from './bundle.js';

export type FluentErrorCode =
  | ReferenceErrorCode
  | 'unknown-message'
  | 'missing-variable'
  | 'invalid-value'
  | 'unknown-function'
  | 'function-failed';

/** A message could not be formatted in full. */
export class FluentError extends Error {
  override name = 'FluentError';
  declare readonly code: FluentErrorCode;
  declare readonly id: string;
  declare readonly locale: string;

  constructor(code: FluentErrorCode, subject: string, id: string, locale: string, cause?: unknown) {
    const problem = `${code.replace('-', ' ')} ${subject}${cause ? `: ${cause}` : ''}`;
    super(`"${id}" in ${locale}: ${problem.trim()}.${cureFor(code)}`, cause ? { cause } : {});
    Object.assign(this, { code, id, locale });
  }
}

/** A bundler drops these from a production build. */
function cureFor(code: FluentErrorCode): string {
  if (typeof process !== 'undefined' && process.env.NODE_ENV !== 'production') {
    if (code === 'missing-variable') return ' Pass it, or correct its name in the message.';
    if (code === 'invalid-value') return ' Check the type of the value, and the options.';
    if (code === 'unknown-function') return ' Add it to "functions".';
    if (code === 'function-failed') return ' It must return a string, number, boolean or Date.';
    if (code !== 'unknown-message') return ' "ftlkit check" shows the place.';
  }
  return '';
}

export type ErrorHandler = (error: FluentError) => void;

const REMEMBERED_ERRORS = 1000;
const logged = new Set<string>();

export const logOnce: ErrorHandler = (error) => {
  if (logged.has(error.message)) return;
  if (logged.size === REMEMBERED_ERRORS) logged.clear();
  logged.add(error.message);
  console.error(error);
};
