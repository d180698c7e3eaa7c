/** `@ftlkit/react/routes`: the parts that the Next plugin builds its own `useScopes` from. None of them calls that hook. */

export { createCarry } from './carry.js';
export { FluentContext, type Scope, type Scopes, type ScopeSettings } from './context.js';
export { carriedElement, replaying } from './replay.js';
export { richFormatOf } from './rich-ftl.js';
export { addTo, createScope, settingsOver } from './scope.js';
