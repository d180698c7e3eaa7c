/** Says what Next will serve for a URL, by taking Next's own steps in Next's order. */

import { decodePath, decodeWhole, respell, withoutSlash } from '../urls/spelling.js';
import {
  conditionsOf,
  followRule,
  isHidden,
  matchRule,
  type Place,
  type ReadHeader,
  type Rule,
} from './rules.js';
import type { Found, RouteTable } from './table.js';

/** `unknown` means that the proxy cannot tell where `rule` leads this request. */
type End = Found | { kind: 'external' | 'none' | 'unknown' };

/** Where a request ends, with its URL at that point, and the first rule that it followed. */
export type Target = End & { place: Place; rule?: Rule };

/** How the Pages Router asks for a page's data. Next has taken this form off the request's own URL. */
const DATA_PATH = /^\/_next\/data\/.*\.json$/s;

export function resolve(place: Place, header: ReadHeader, table: RouteTable): Target {
  return walk(place, undefined, 0, header, table);
}

/** `last` is the rule that led here, and `from` is the index of the next rule to try. */
function walk(
  place: Place,
  last: Rule | undefined,
  from: number,
  header: ReadHeader,
  table: RouteTable,
): Target {
  const step = nextStep(place, from, header, table);
  const stage = step?.rule.stage;
  const path = insideBasePath(place.path, table.basePath);
  if (path && stage !== 'beforeFiles') {
    // Next would run the page that such a path names, though the proxy took it for no page's URL.
    if (DATA_PATH.test(decodePath(path))) return { kind: 'unknown', place };
    // Dynamic routes come after `afterFiles`, but also right after any such rule that applied.
    const triesDynamic = stage !== 'afterFiles' || (last && last.stage !== 'beforeFiles');
    const found =
      table.findStatic(path, !!last) ?? (triesDynamic && table.findDynamic(path, !!last));
    // Next answers with an error, and runs no route, if it cannot decode a route's parameters.
    if (found && found.kind === 'route' && !decodeWhole(path)) return { kind: 'none', place };
    if (found) return { ...found, place };
  }
  if (!step || step.rule.isDeadEnd) return { kind: 'none', place };

  const { rule, next, isCertain } = step;
  if (!next) return { kind: 'unknown', place, rule };
  const end: Target = next.origin
    ? { kind: 'external', place: next }
    : walk(next, rule, rule.index + 1, header, table);
  const followed = { ...end, rule };
  return isCertain ? followed : either(followed, walk(place, last, rule.index + 1, header, table));
}

interface Step {
  rule: Rule;
  /** Missing if the rule's values do not fit its destination. */
  next?: Place;
  /** False if the rule has a condition that the proxy cannot test. */
  isCertain: boolean;
}

function nextStep(
  place: Place,
  from: number,
  header: ReadHeader,
  table: RouteTable,
): Step | undefined {
  if (!table.anySource.test(place.path)) return undefined;
  for (const rule of table.rules) {
    if (rule.index < from || !rule.pattern.test(place.path)) continue;
    const isCertain = table.seesHidden || !conditionsOf(rule).some(isHidden);
    const params = matchRule(isCertain ? rule : withoutHidden(rule), place, header);
    if (!params) continue;
    try {
      return { rule, isCertain, next: followRule(rule, params, place) };
    } catch {
      return { rule, isCertain };
    }
  }
  return undefined;
}

const withoutHidden = (rule: Rule): Rule => ({
  ...rule,
  has: rule.has?.filter((condition) => !isHidden(condition)),
  missing: rule.missing?.filter((condition) => !isHidden(condition)),
});

/** Of two possible ends, a guard has to hear of the one that runs code. It cannot hear of both. */
function either(followed: Target, skipped: Target): Target {
  const runsCode = ({ kind }: Target): boolean => kind === 'route' || kind === 'unknown';
  if (!runsCode(followed)) return skipped;
  if (!runsCode(skipped) || isSamePath(followed, skipped)) return followed;
  return { kind: 'unknown', place: skipped.place, rule: followed.rule };
}

export const isSamePath = ({ place: one }: Target, { place: other }: Target): boolean =>
  one.origin === other.origin &&
  respell(withoutSlash(one.path)) === respell(withoutSlash(other.path));

/** The path without the `basePath` and its last slash, or `undefined` if it lies outside. */
function insideBasePath(path: string, basePath: string): string | undefined {
  if (basePath && !`${path}/`.startsWith(`${basePath}/`)) return undefined;
  return withoutSlash(path.slice(basePath.length)) || '/';
}
