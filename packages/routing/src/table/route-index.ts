/** Finds the route for a path without trying each of an app's routes in turn. */

import { bestTemplate } from '../urls/templates.js';

export type FindRoute<Route> = (path: string) => Route | undefined;

/** A tree with a level for each segment. All segments with a parameter share one branch. */
interface Branch {
  children: Map<string, Branch>;
  /** The templates that end here, or go on with a catch-all. */
  templates: string[];
}

const PARAMETER = '[]';
const createBranch = (): Branch => ({ children: new Map(), templates: [] });

export function indexRoutes<Route extends { path: string }>(routes: Route[]): FindRoute<Route> {
  const byTemplate = new Map(routes.map((route) => [route.path, route]));
  const root = createBranch();
  for (const template of byTemplate.keys()) {
    let branch = root;
    for (const segment of template.split('/').filter((each) => each && !each.includes('[...'))) {
      const key = segment.includes('[') ? PARAMETER : segment;
      if (!branch.children.has(key)) branch.children.set(key, createBranch());
      branch = branch.children.get(key)!;
    }
    branch.templates.push(template);
  }
  return (path) => {
    if (!path.includes('[') && byTemplate.has(path)) return byTemplate.get(path);
    return byTemplate.get(bestTemplate(path, templatesAlong(root, path.split('/'), 1)) ?? '');
  };
}

function templatesAlong(branch: Branch | undefined, segments: string[], at: number): string[] {
  if (!branch || at === segments.length) return branch?.templates ?? [];
  return branch.templates.concat(
    templatesAlong(branch.children.get(segments[at]!), segments, at + 1),
    templatesAlong(branch.children.get(PARAMETER), segments, at + 1),
  );
}
