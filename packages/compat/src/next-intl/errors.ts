/** ftlkit reports a `FluentError`. These are here so that an app's old handlers still compile. */

export enum IntlErrorCode {
  MISSING_MESSAGE = 'MISSING_MESSAGE',
  MISSING_FORMAT = 'MISSING_FORMAT',
  ENVIRONMENT_FALLBACK = 'ENVIRONMENT_FALLBACK',
  INSUFFICIENT_PATH = 'INSUFFICIENT_PATH',
  INVALID_MESSAGE = 'INVALID_MESSAGE',
  INVALID_KEY = 'INVALID_KEY',
  FORMATTING_ERROR = 'FORMATTING_ERROR',
}

export class IntlError extends Error {
  constructor(
    readonly code: IntlErrorCode,
    readonly originalMessage?: string,
  ) {
    super(originalMessage ? `${code}: ${originalMessage}` : code);
  }
}
