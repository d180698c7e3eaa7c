/** `ftlkit/react` for Server Components. */

export { FluentProvider, Ftl, useFormat, useFtl, useNow } from './components.js';
