import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NextConfig } from 'next';
import { findAppRoutes } from './app-routes.js';
import { recordingRules } from './config-rules.js';
import { findRouting } from './find-routing.js';
import { recordServerIds, writingRestFiles } from './rest-files.js';
import { writeRouteTypes } from './route-types.js';
import { routingWarnings } from './routing-warnings.js';
import { finishExportOnExit } from './static-export.js';
import { fingerprintOf } from './fingerprint.js';
import { type FluentConfig, prepareProject } from '@ftlkit/project';
import { createNextProject, type NextProject } from './next-project.js';
import { checkNextInternals } from './next-internals.js';
import { keepPrepared } from './keep-prepared.js';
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
  const versionWarnings = checkVersions(root);

  const project = createNextProject(root, options, config, command === 'dev');
  checkFit(config, project);
  if (command !== 'other') prepareOnce(config, project, command, versionWarnings);

  const fingerprint = fingerprintOf(project);
  return {
    ...config,
    ...(command !== 'dev' && tracingConfig(config, project)),
    ...recordingRules(config, project, () => writeRouteTypes(project, findAppRoutes(project))),
    compiler: writingRestFiles(config, project),
    turbopack: turbopackConfig(config, project, fingerprint),
    webpack: webpackConfig(config, project, fingerprint),
    // The Pages Router would load the package from node_modules, where no loader has run.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), 'ftlkit'])],
  };
}

function checkFit(config: NextConfig, { routing, load, request }: NextProject): void {
  if (request && !existsSync(request)) {
    throw new Error(
      `ftlkit's option "request" names ${request}, which does not exist. Give the path with its extension.`,
    );
  }
  if (config.i18n) {
    throw new Error('ftlkit does the locale routing. Remove "i18n" from the Next config.');
  }
  const needsServer =
    routing.prefix === 'never' || routing.domains || routing.pathnames || load === 'runtime';
  if (config.output === 'export' && needsServer) {
    throw new Error(
      `A static export has no proxy and no server. Remove ftlkit's routing.prefix: 'never', routing.domains, routing.pathnames and load: 'runtime'.`,
    );
  }
}

/** Next loads its config several times in one run. */
function prepareOnce(
  config: NextConfig,
  project: NextProject,
  command: Command,
  versionWarnings: string[],
): void {
  if (process.env['FTLKIT_PREPARED'] === project.root) return;
  process.env['FTLKIT_PREPARED'] = project.root;

  const found = findRouting(project);
  const warnings = [
    ...versionWarnings,
    ...checkNextInternals(project.root),
    ...routingWarnings(project, found),
  ];
  for (const warning of warnings) console.warn(`ftlkit: ${warning}`);
  writeRouteTypes(project, found.routes);
  if (command === 'build' && project.isExport && found.routing.segment) {
    // With an export, Next takes a `distDir` for the folder to export to.
    const out = config.distDir && config.distDir !== '.next' ? config.distDir : 'out';
    finishExportOnExit(resolve(project.root, out), found.routing);
  }
  if (command === 'dev') {
    keepStampCurrent(project);
    return keepPrepared(project);
  }
  recordServerIds(project);
  const diagnostics = prepareProject(project);
  if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, project.root));
}
