/** `@ftlkit/react/client`: what the other packages may use that needs state or context. */

export type { Scope } from './context.js';
export { useScopes } from './ftlkit-scopes.js';
export { FluentProvider } from './provider.js';
export { useFtl } from './use-ftl.js';
export { useNow } from './use-format.js';
