/** What goes into a routing decision, and what comes out. */

import type { Preferences } from './detect.js';
import type { Domain, Routing } from './routing.js';
import type { Place, ReadHeader, Rule } from './table/rules.js';
import type { AppTable } from './table/table.js';

export interface RequestFacts extends Preferences {
  /** Encoded as it came, without the `basePath`. */
  pathname: string;
  search?: string;
  isOutsideBasePath?: boolean;
  host: string;
  header?: ReadHeader;
  /**
   * `frame` is a page load in an iframe, where cookies may be refused. `router` is a navigation or
   * prefetch by Next's router, `fetch` any other read, and `submit` a form or Server Action.
   */
  kind: 'document' | 'frame' | 'router' | 'fetch' | 'submit';
  /** The path of the page of this app that the request came from. */
  referrer?: string;
  /** Whether its `Accept` header leaves out HTML. */
  wantsData?: boolean;
}

/** A request in one locale. */
export interface Visit {
  request: RequestFacts;
  routing: Routing;
  table: AppTable;
  /** The domain that was asked, if it is one of the configured. */
  here: Domain | undefined;
  detected: string;
  locale: string;
  asked: Place;
}

export interface RouteDecision {
  /**
   * `pass` leaves the URL alone, `serve` renders `path`, `reload` asks for a page load, and
   * `refuse` answers 404 without running any of the app.
   */
  kind: 'pass' | 'serve' | 'redirect' | 'reload' | 'refuse';
  locale: string;
  /** The path to go to. It includes the `basePath` only if it is a path on `origin`. */
  path: string;
  /** The query for `path`. It is missing if the request goes on to Next without a rewrite. */
  search?: string;
  /** The server that a rewrite of the app's leads to, if not this one. */
  origin?: string;
  /** The value for the header that turns on the plugin's added rules, if they are needed. */
  mark?: string;
  /**
   * What is served, now or after the redirect. It is missing only for what belongs to no locale,
   * and is either at the very path that was asked for or not in this app at all.
   */
  route?: string;
  /** The page as links name it, which differs from `route` behind a rewrite of the app's. */
  shownRoute?: string;
  /** The domain to redirect to, if not this one. */
  host?: string;
  setsCookie?: boolean;
  /** Whether another reader could get another answer for this URL. */
  isPersonal?: boolean;
  /** The rewrite of the app's that turned this request into a 404. */
  obstacle?: Rule;
}
