/** `@ftlkit/core`: what the other packages may use of the formatter. It runs anywhere. */

export {
  type Bundle,
  BUNDLE_VERSION,
  type Call,
  type Direction,
  type Expression,
  type NamedArguments,
  type Pattern,
  RICH_PREFIX,
  type Select,
  Tag,
} from './bundle.js';
export { countable, type Counted } from './as-text.js';
export { type Cache, createCache } from './cache.js';
export { type Channel, readChannel, shareOnChannel, writeChannel } from './channels.js';
export type { Diagnostic } from './diagnostic.js';
export { type ErrorHandler, FluentError, logOnce } from './error.js';
export type { Find, Settings } from './format.js';
export { createUntypedFtl, type Ftl, type FtlOptions } from './ftl.js';
export type { UntypedFtl } from './untyped-ftl.js';
export type { Remember } from './language.js';
export { describeLocale, findLocale, normalizeLocale } from './locale-name.js';
export type {
  Arguments,
  AssemblyName,
  KnownId,
  Locale,
  LocaleName,
  Messages,
  ResultOf,
  VarsOf,
} from './messages.js';
export { negotiate } from './negotiate.js';
export { createQueue } from './queue.js';
export { createIdMatcher, pickMessages, selectIds } from './select-ids.js';
export { ATTRIBUTE, PLAIN_TAGS, TAG, VOID_TAGS } from './tags.js';
export { transformMessages } from './transform.js';
export { createFormats, type Formats } from './formats.js';
export { largestUnitIn, TIME_UNITS, withOtherNames } from './relative-time.js';
export type { Message } from './msg.js';
export { withoutUndefined } from './value-classes.js';
export { DERIVED_VARIABLE, idOfKey, keyOfId, patternOfKey, variantKeyOf } from './keys.js';
export { closestTo, hintFor } from './suggest.js';
