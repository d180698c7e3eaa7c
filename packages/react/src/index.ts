/** `ftlkit/react` for Client Components and plain React. Server Components get the Next plugin's. */

export { asJsx } from './as-jsx.js';
export { FluentProvider } from './provider.js';
export type { Fluent, FluentProviderProps } from './types.js';
export { Ftl } from './ftl-component.js';
export { useFtl } from './use-ftl.js';
export { useFormat, useNow } from './use-format.js';
