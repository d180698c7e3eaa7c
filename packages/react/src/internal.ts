/** `@ftlkit/react`: what the other packages may use, also in Server Components. */

export type { Carry } from './carry.js';
export type { Elems } from './markup.js';
export { createRichFtl, type UntypedFluent, type UntypedFtlProps } from './rich-ftl.js';
export type { Fluent, FluentProviderProps } from './types.js';
export { createRichFormats, type NowOptions, readClock, type RichFormats } from './rich-formats.js';
export { testApp } from './testing/test-app.js';
export { asJsx } from './as-jsx.js';
