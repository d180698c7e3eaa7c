/** Under a segment, Next shows `not-found` only for URLs that match a route. */

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { posixRelative } from '@ftlkit/project';
import { type App, hasSetting, isExported, isWithin, roleOf, segmentsOf } from '../app.js';
import { type Check, type Setup, sourceOf, stepAt } from '../steps.js';
import { NOT_FOUND, NOT_INSTANT, UNKNOWN_PAGE } from '../templates.js';

const extensionOf = (app: App): string => (app.isTypeScript ? 'tsx' : 'js');

const topNotFound = (app: App): string | undefined =>
  app.routeFiles.find(
    (file) =>
      roleOf(file) === 'not-found' &&
      segmentsOf(app.folder, file).length === (app.hasSegment ? 1 : 0),
  );

const catchesAll = (app: App): boolean =>
  app.pages.some((page) => /^\/\[+\.\.\./.test(page)) ||
  app.files.some((file) => isWithin(app.folder, file) && roleOf(file) === 'global-not-found');

const hasFallbackRewrites = ({ configFiles }: App): boolean =>
  configFiles.some((file) => /\bfallback\s*:(?!\s*(\[\s*\]|\{))/.test(readFileSync(file, 'utf8')));

/** A catch-all would make every href valid under `typedRoutes`, cannot be exported, and beats `fallback` rewrites. */
const takesCatchAll = (app: App): boolean =>
  !hasSetting(app, 'typedRoutes') && !isExported(app) && !hasFallbackRewrites(app);

const catchAllBeside = (app: App, file: string): string =>
  join(dirname(file), '[...rest]', `page.${extensionOf(app)}`);

/** `hasMessage`: whether there is a message `not-found`, for an app that has no such page. */
export function addNotFound({ app, plan }: Setup, hasMessage: boolean): void {
  const own = topNotFound(app);
  if (catchesAll(app) || !(own ?? hasMessage)) return;
  const file = own
    ? plan.destinationOf(own)
    : join(app.folder, app.segment, `not-found.${extensionOf(app)}`);
  if (!own) plan.create(file, NOT_FOUND);
  if (!takesCatchAll(app)) return;
  const instant = hasSetting(app, 'cacheComponents') ? NOT_INSTANT : '';
  plan.create(catchAllBeside(app, file), UNKNOWN_PAGE + instant);
}

export const notFound: Check = {
  name: 'not-found',
  find(setup) {
    const { app, plan } = setup;
    const created = plan.changes.find(({ file, isNew }) => isNew && roleOf(file) === 'not-found');
    const file = topNotFound(app) ?? created?.file;
    if (!file || catchesAll(app) || (takesCatchAll(app) && !app.hasSegment)) return [];
    const cure = takesCatchAll(app)
      ? `Add ${posixRelative(app.root, catchAllBeside(app, file))}, which calls notFound()`
      : `Set experimental.globalNotFound in Next's config, and add ${posixRelative(app.root, app.folder)}/global-not-found.${extensionOf(app)}, with its own <html> and <body>`;
    return stepAt(
      sourceOf(setup, file),
      { start: 0 },
      `unknown URLs get Next's own 404 page, not this one. ${cure}`,
    );
  },
};
