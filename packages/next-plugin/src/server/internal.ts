/** `@ftlkit/next-plugin/server`: what `compat` may use on the server. */

export { getTools } from './fluent.js';
export { noteSegment, urlLocale } from './locale.js';
export type { RequestSettings } from './request.js';
