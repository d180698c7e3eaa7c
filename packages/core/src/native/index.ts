/** `ftlkit/native`: fluent-bundle's own API, for people who build theirs on it. */

export { FluentBundle, type FluentMessage, type FluentPattern } from './bundle.js';
export type { FluentArgs, FormatError } from './host.js';
export { FluentResource, type ResourceError } from './resource.js';
