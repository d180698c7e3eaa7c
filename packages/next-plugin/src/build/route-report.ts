/** What each route sends, worked out as a build would. */

import { dirname, relative, sep } from 'node:path';
import type { Bundle } from '@ftlkit/core';
import { portableBundle } from '@ftlkit/core/node';
import { type Compiled, MDX_FILE } from '@ftlkit/project';
import { publicMessages, sliceMessages } from '../server/audience.js';
import { routerFolder } from './app-folder.js';
import type { NextProject } from './next-project.js';
import { listsFor, scanServerIds } from './server-ids.js';
import { ERROR_ROLES, roleOf } from './roles.js';
import { placeOfGap, planRoute, routeFilesIn } from './route-slice.js';

type Messages = Bundle['messages'];

export interface RouteReport {
  routes: Array<{
    path: string;
    /** By assembly, with those of its layouts. */
    sent: Messages[];
    gaps: Array<{ place: string; kind: 'id' | 'import' }>;
  }>;
  /** By assembly. */
  rests: Messages[];
}

export function reportRoutes(
  project: NextProject,
  compiled: Compiled,
  locale: string,
): RouteReport {
  const app = routerFolder(project.root, 'app');
  if (!app) throw new Error(`${project.root} has no app folder. Slices are for Next's App Router.`);
  const serverIds = scanServerIds(project).ids;
  const assemblies = Object.entries(compiled).map(([name, assembly]) => {
    const own = assembly.locales.includes(locale) ? locale : assembly.defaultLocale;
    const { messages } = portableBundle(assembly, own);
    const lists = listsFor(project.assemblies[name]!, project);
    return { messages, lists, open: publicMessages(messages, { ...lists, ...serverIds }) };
  });

  const files = routeFilesIn(app, project).filter(
    (file) => !ERROR_ROLES.includes(roleOf(file, project)!),
  );
  const plans = new Map(files.map((file) => [file, planRoute(file, app, project)]));
  const isPage = (file: string): boolean =>
    roleOf(file, project) === 'page' && !/[\\/][_@]/.test(sep + relative(app, file));
  /** A slot renders beside the pages of the folder that holds it. */
  const isAround = (file: string, page: string): boolean => {
    const [folder = '', slot] = dirname(file).split(`${sep}@`);
    return (slot !== undefined || !isPage(file)) && page.startsWith(folder + sep);
  };

  const routes = [...files, ...routeFilesIn(app, project, MDX_FILE)].filter(isPage).map((page) => {
    const shown = files
      .filter((file) => file === page || isAround(file, page))
      .map((file) => plans.get(file)!);
    const slices = shown.flatMap(({ slice }) => slice ?? []);
    const gaps = shown
      .flatMap((plan) => (plan.slice ? plan.gaps : []))
      .map((gap) => [placeOfGap(gap, project), gap.kind] as const);
    const segments = relative(app, dirname(page)).split(sep);
    return {
      path: `/${segments.filter((name) => !/^\(.*\)$/.test(name)).join('/')}`,
      sent: assemblies.map(({ messages, open, lists }): Messages =>
        Object.assign({}, ...slices.map((slice) => sliceMessages(messages, open, slice, lists))),
      ),
      gaps: Array.from(new Map(gaps), ([place, kind]) => ({ place, kind })),
    };
  });
  return {
    routes: routes.toSorted((a, b) => (a.path < b.path ? -1 : 1)),
    rests: assemblies.map(({ open }) => open),
  };
}
