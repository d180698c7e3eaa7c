import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { NextConfig } from 'next';
import { findLocaleSegment, routeFileCandidates } from './app-folder.js';
import { fingerprintOf } from './fingerprint.js';
import { type FluentConfig, prepareProject } from '@ftlkit/project';
import { createNextProject, type NextProject } from './next-project.js';
import { keepStampCurrent } from './outside-folders.js';
import { describeDiagnostics } from '@ftlkit/core/node';
import { turbopackConfig, webpackConfig } from './bundlers.js';
import { type Command, currentCommand } from './invocation.js';
import { tracingConfig } from './tracing.js';
import { checkVersions } from './versions.js';

export function configure(config: NextConfig, options: FluentConfig, root: string): NextConfig {
  const command = currentCommand();
  // A deployed app may have neither the addon nor the files.
  if (command === 'start') return config;
  checkVersions(root);

  const project = createNextProject(root, options, config, command === 'dev');
  checkFit(config, project);
  if (command !== 'other') prepareOnce(config, project, command);

  const fingerprint = fingerprintOf(project);
  return {
    ...config,
    ...(command !== 'dev' && tracingConfig(config, project)),
    turbopack: turbopackConfig(config, project, fingerprint),
    webpack: webpackConfig(config, project, fingerprint),
    // The Pages Router would load the package from node_modules, where no loader has run.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), 'ftlkit'])],
  };
}

function checkFit(config: NextConfig, { routing, load }: NextProject): void {
  if (config.i18n) {
    throw new Error('ftlkit does the locale routing. Remove "i18n" from the Next config.');
  }
  const needsServer =
    (routing.prefix ?? 'always') !== 'always' ||
    routing.domains ||
    routing.pathnames ||
    load === 'runtime';
  if (config.output === 'export' && needsServer) {
    throw new Error(
      `A static export has no proxy and no server. Remove ftlkit's routing.prefix, routing.domains, routing.pathnames and load: 'runtime'.`,
    );
  }
}

const hasProxy = (project: NextProject): boolean =>
  [project.root, join(project.root, 'src')]
    .flatMap((folder) =>
      ['proxy', 'middleware'].flatMap((name) => routeFileCandidates(folder, name, project)),
    )
    .some(existsSync);

/** Next loads its config several times in one run. */
function prepareOnce(config: NextConfig, project: NextProject, command: Command): void {
  if (process.env['FTLKIT_PREPARED'] === project.root) return;
  process.env['FTLKIT_PREPARED'] = project.root;

  const segment = findLocaleSegment(project);
  if (segment?.hasLayoutAbove) {
    console.warn(
      `ftlkit: a layout above [${segment.name}] hides the locale from static rendering, so these pages are rendered per request. Move the root layout into [${segment.name}].`,
    );
  }
  if (segment && config.output !== 'export' && !hasProxy(project)) {
    console.warn(
      `ftlkit: there is no proxy file, so / and every other URL without a locale is a 404. Add proxy.ts, with: export default createFluentProxy(), from 'ftlkit/next/proxy'.`,
    );
  }
  if (command === 'dev') keepStampCurrent(project);
  const diagnostics = prepareProject(project);
  // In development the loader reports them, and again after each edit.
  if (diagnostics.length && command !== 'dev') {
    console.warn(describeDiagnostics(diagnostics, project.root));
  }
}
