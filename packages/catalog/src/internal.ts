/** `@ftlkit/catalog`: entries and their edits, the rules of `check`, ICU both ways, and the one writer. */

export { type Finding, RULES } from './check/finding.js';
export { checkProject, createRuleTest } from './check/project.js';
export { createSinceTest } from './check/since.js';
export { readSources } from './check/sources.js';
export { keysOf, realLocales, untranslatedKeys } from './entries/coverage.js';
export { entriesIn, Resource } from './entries/resource.js';
export { searchMessages } from './entries/search.js';
export { hasLedger, startLedger } from './ledger/file.js';
export { isStale, Ledger, type Translation } from './ledger/ledger.js';
export { openLedgers, staleKeys } from './ledger/open.js';
export { planPrune } from './refactor/prune.js';
export { hasEntry, planRename } from './refactor/rename.js';
export { samplesFor } from './entries/samples.js';
export * from './entries/write.js';
export { ExportedCatalogs } from './exchange/exported.js';
export { mergerFor } from './exchange/merge.js';
export { COMMENTS_FILE, planExport } from './exchange/plan-export.js';
export { type Imported, planImport, sourceLocaleOf } from './exchange/plan-import.js';
export * from './icu/catalogs.js';
export * from './icu/read-json.js';
export { samplesForIcu } from './icu/samples.js';
export { type OwnFormats, STYLES } from './icu/styles.js';
export { changedIn, isInGit, trackedFiles, type OwnOutput, uncommittedIn } from './write/git.js';
export { lock, tryLock } from './write/lock.js';
export { isRecordFile } from './write/records.js';
export { Plan } from './write/plan.js';
export { hasJournal, recover, writePlan } from './write/write.js';
