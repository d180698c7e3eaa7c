/** `@ftlkit/react/client`: what the other packages may use that needs state or context. */

export { createCarry } from './carry.js';
export { carriedElement } from './replay.js';
export { FluentContext, type Scope } from './context.js';
export { FrameworkProvider, Provider } from './provider.js';
export { useFtl } from './use-ftl.js';
export { useNow } from './use-format.js';
