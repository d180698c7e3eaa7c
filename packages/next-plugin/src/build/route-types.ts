import { join } from 'node:path';
import { rmSync } from 'node:fs';
import { hasTypeScript, writeIfChanged } from '@ftlkit/project';
import type { AppRoutes } from './app-routes.js';
import { readRules, templateOf } from './config-rules.js';
import type { NextProject } from './next-project.js';

/** Under `typedRoutes`, lists the routes for `href-types.ts`. A catch-all for the 404 is left out. */
export function writeRouteTypes(project: NextProject, { localized, beside }: AppRoutes): void {
  const file = join(project.root, 'ftlkit-routes.d.ts');
  if (!project.hasTypedRoutes || !hasTypeScript(project)) return rmSync(file, { force: true });
  const sources = Object.values(readRules(project))
    .flat()
    .map(({ source }) => source.replace(/^\/:(locale|lang)\b/, '') || '/');
  const routes = new Set([
    ...localized.filter(({ kind }) => kind !== 'not-found').map(({ path }) => path),
    ...beside.filter((path) => /^\/[^[]/.test(path)),
    ...sources.map(templateOf).filter((template) => !template.startsWith('/[')),
  ]);
  const keys = Array.from(routes, (route) => `  ${JSON.stringify(route)}: true;\n`).join('');
  writeIfChanged(
    file,
    `// Written by ftlkit from the app's routes. Changes to it are lost.\n/* eslint-disable */\ninterface FtlkitRoutes {\n${keys}}\n`,
  );
}
