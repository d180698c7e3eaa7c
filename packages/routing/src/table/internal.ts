/** `@ftlkit/routing/table`: the route table and the proxy's decision. */

export { decideRoute } from '../decide.js';
export type { RequestFacts, RouteDecision } from '../visit.js';
export { addRules, MARK_HEADER } from './added-rules.js';
export { resolve } from './resolve.js';
export {
  conditionsOf,
  type ConfigRule,
  isHidden,
  type Rewrites,
  STAGES,
  startsWithParameter,
} from './rules.js';
export { type AppTable, createTable, isPage, type Route, type Site } from './table.js';
