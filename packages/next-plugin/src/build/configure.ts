import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NextConfig } from 'next';
import { recordRules, withAddedRules } from './config-rules.js';
import { findLocaleSegment } from './app-folder.js';
import { findRouting } from './find-routing.js';
import { compileForBuild, publishingRests, writeBundleFiles } from './bundle-files.js';
import { recordServerIds } from './server-ids.js';
import { writeRouteTypes } from './route-types.js';
import { routingWarnings } from './routing-warnings.js';
import { ruleWarnings } from './rule-warnings.js';
import { adapterWarnings, finishExportOnExit } from './static-export.js';
import { fingerprintOf } from './fingerprint.js';
import {
  checkExclusions,
  compileProject,
  type FluentConfig,
  foldersOfNoLanguage,
  prepareProject,
} from '@ftlkit/project';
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
    ...rulesConfig(config, project, command),
    compiler: publishingRests(config, project),
    turbopack: turbopackConfig(config, project, fingerprint),
    webpack: webpackConfig(config, project, fingerprint),
    // The Pages Router would load the package from node_modules, where no loader has run.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), 'ftlkit'])],
  };
}

function rulesConfig(config: NextConfig, project: NextProject, command: Command): NextConfig {
  async function redirects(): Promise<unknown> {
    const rules = await recordRules('redirects', config, project);
    writeRouteTypes(project, findRouting(project).routes);
    return rules;
  }
  async function rewrites(): Promise<unknown> {
    const given = await recordRules('rewrites', config, project);
    const found = findRouting(project);
    writeRouteTypes(project, found.routes);
    const isList = Array.isArray(given);
    const all = withAddedRules(isList ? { afterFiles: given } : given, found.routing, project);
    if (command !== 'other' && process.env['FTLKIT_RULES_CHECKED'] !== project.root) {
      process.env['FTLKIT_RULES_CHECKED'] = project.root;
      const seesHidden = config.skipProxyUrlNormalize ?? config.skipMiddlewareUrlNormalize;
      for (const warning of ruleWarnings(found, all, !!seesHidden))
        console.warn(`ftlkit: ${warning}`);
    }
    // A plugin around ours gets the form that the app wrote.
    return isList ? all.afterFiles : all;
  }
  const addsRules = !project.isExport && findLocaleSegment(project);
  return {
    ...(config.redirects && { redirects }),
    ...((config.rewrites || addsRules) && { rewrites }),
  } as NextConfig;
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

  const unmatched = project.client.exclude.length
    ? checkExclusions(project, compileProject(project))
    : [];
  const found = findRouting(project);
  const warnings = [
    ...versionWarnings,
    ...unmatched.map(({ message }) => message),
    ...checkNextInternals(project.root),
    ...routingWarnings(project, found),
    ...adapterWarnings(config, found.routing),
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
  const compiled =
    command === 'build' && project.load === 'build' ? compileForBuild(project) : undefined;
  if (compiled) writeBundleFiles(project, compiled);
  const diagnostics = [...prepareProject(project, compiled), ...foldersOfNoLanguage(project)];
  if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, project.root));
}
