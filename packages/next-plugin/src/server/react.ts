/** `ftlkit/react` for Server Components. */

export { asJsx } from '@ftlkit/react';
export { FluentProvider, Ftl, useFormat, useFtl, useNow } from './components.js';
