/**
 * How a hook finds the providers around it. The Next plugin replaces this module with one that also
 * knows the messages of the route, so only a page whose client code has a hook downloads the formatter.
 */

export { useContextScopes as useScopes } from './context.js';
