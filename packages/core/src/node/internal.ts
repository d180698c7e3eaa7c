/** `@ftlkit/core/node`: what the other packages may use of the compiler. It needs Node. */

export { here } from '../addon/here.cjs';
export { findAddon, findWasm } from '../addon/index.js';
export type { EntryOutline } from '../addon/types.js';
export {
  compileAssembly,
  compileAssemblySync,
  type CompiledAssembly,
  compileSource,
  planAssemblySync,
} from './compile.js';
export {
  ASSEMBLY_RULES,
  type AssemblyOptions,
  BOOLEAN,
  checkOptions,
  isRecord,
  LIST,
  NAME,
  oneOf,
  type Rule,
} from './options.js';
export { type AssemblyPlan, type CompileOptions, NoDefaultLocale, rootsOf } from './plan.js';
export { fallbackChain } from './fallbacks.js';
export { portableBundle, portableJson } from './portable.js';
export { describeDiagnostics, placeOf, printable } from './report.js';
export {
  type ClientLists,
  idsAt,
  isResource,
  namesResources,
  withResourceIds,
} from './client-lists.js';
