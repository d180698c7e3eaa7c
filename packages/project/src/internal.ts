/** `@ftlkit/project`: what the plugins and the command know of a user's project. */

export { findConfigFile, loaderFor, readConfig } from './config-file.js';
export { isFolder, listFiles, posixRelative, writeIfChanged } from './files.js';
export { findProjectIn, type FoundProject } from './find-project.js';
export { frameOf, linesOf } from './frame.js';
export { listenForOptions, reportOptions } from './listener.js';
export { checkExclusions, foldersOfNoLanguage, unmatchedExclusions } from './option-findings.js';
export { checkConfig, type FluentConfig, type TranslateOptions } from './options.js';
export type { RoutingOptions } from './routing-options.js';
export { type Compiled, compileProject, hasTypeScript, prepareProject } from './prepare.js';
export { createProject, localeFoldersOf, type Project, type Resolution } from './project.js';
export { boundOf } from './scan/bound.js';
export { type CodeModule, moduleFrom } from './scan/code-module.js';
export { constantOf, isKnown, UNKNOWN } from './scan/constant.js';
export { ANY_MEMBER, type Binding, RESULT } from './scan/bindings.js';
export { definitionOf, exportOf, type Foreign, importOf, type Unknown } from './scan/definition.js';
export { type Gap, type Reach, reachOf } from './scan/graph.js';
export { findIdUses, type IdString, type IdUse } from './scan/id-uses.js';
export { excessOf } from './scan/limits.js';
export { factsOfFile } from './scan/module-facts.js';
export { MDX_FILE, parseFile, SOURCE_FILE } from './scan/parse.js';
export { branchesOf, isFunction, keyOf, placesIn, unwrap } from './scan/syntax.js';
export { madeBy } from './scan/translators.js';
export { findServerIds, type ServerIds } from './scan/server-ids.js';
export { listAllSources, listSources } from './scan/sources.js';
export { countWhile, positionIn } from './scan/position.js';
export type { Candidate } from './scan/read-code.js';
export { exportsOf } from './scan/read-links.js';
export { createResolver, type Resolver, type Side } from './scan/resolver.js';
export { findSetup } from './setup.js';
export {
  inspect,
  type MarkupTag,
  PLURAL_CATEGORIES,
  readingsOf,
  selectorType,
  tagsIn,
  type Uses,
} from './types/inspect.js';
export { DECLARATIONS_FILE, declarationsPath, writeDeclarations } from './types/write.js';
export { setUnsavedCode } from './scan/unsaved.js';
export { localesStamp, watchLocales, watchStamp } from './watch.js';
