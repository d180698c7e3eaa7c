/** `ftlkit/node`: assemblies, and the ambient locale. */

export type { Diagnostic } from '../diagnostic.js';
export { FluentError } from '../error.js';
export { getLocale, putLocale, setDefaultLocale, withLocale } from './ambient.js';
export { type Assembly, loadAssembly, loadAssemblySync } from './assembly.js';
export type { AssemblyOptions } from './options.js';
