/** `ftlkit`: the formatter and negotiation. It runs anywhere that has `Intl`. */

export { asText } from './as-text.js';
export type { Bundle } from './bundle.js';
export { FluentError } from './error.js';
export { createFormat, type Formats } from './formats.js';
export { createFtl, type Ftl, type FtlOptions } from './ftl.js';
export type { Locale, MessageId } from './messages.js';
export { type Message, msg } from './msg.js';
export { negotiate } from './negotiate.js';
export { FluentDateTime, FluentNumber } from './value-classes.js';
export type { FluentFunction, FluentValue, FluentVariable } from './values.js';
