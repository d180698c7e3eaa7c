/**
 * The app's `rewrites` and `redirects`. They are asynchronous, and the loaders run in another
 * process, so they are written to a file as Next reads them, which is before it compiles.
 */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeIfChanged } from '@ftlkit/project';
import type { NextConfig } from 'next';
import type { ConfigRule, Rewrites } from '../routing/rewrites.js';
import type { NextProject } from './next-project.js';

export interface ConfigRules extends Rewrites {
  redirects?: ConfigRule[];
}

type Kind = 'rewrites' | 'redirects';

const fileOf = (kind: Kind, { root, isDevelopment }: NextProject): string =>
  join(root, 'node_modules', '.cache', 'ftlkit', `${kind}-${isDevelopment ? 'dev' : 'build'}.json`);

export const ruleFilesOf = (project: NextProject): string[] =>
  project.ruleKinds.map((kind) => fileOf(kind, project));

export function recordingRules(
  config: NextConfig,
  project: NextProject,
  onRecorded: () => void,
): NextConfig {
  const record = (kind: Kind) => async () => {
    const rules = await config[kind]!();
    const named = Array.isArray(rules)
      ? { [kind === 'rewrites' ? 'afterFiles' : kind]: rules }
      : rules;
    writeIfChanged(fileOf(kind, project), JSON.stringify(named ?? {}));
    onRecorded();
    return rules;
  };
  return Object.fromEntries(project.ruleKinds.map((kind) => [kind, record(kind)]));
}

export const readRules = (project: NextProject): ConfigRules =>
  Object.assign(
    {},
    ...ruleFilesOf(project)
      .filter(existsSync)
      .map((file) => JSON.parse(readFileSync(file, 'utf8'))),
  );
