/**
 * Reads an app's settings in a process of their own. A config is the user's code: it may print,
 * change the environment, exit or never end, and none of that may reach the editor or another app.
 */

import { spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { here } from '@ftlkit/core/node';
import type { FluentConfig, Project } from '@ftlkit/project';
import { stampOfFiles } from './stamp.js';

export interface Settings {
  project: Project;
  check: NonNullable<FluentConfig['check']>;
  isVite: boolean;
}

export type Answer = Settings | { fault: string };

const SCRIPT = join(here, '../../../editor/src/app/settings-process.js');
const PATIENCE_SECONDS = 30;

const optionsFor = (root: string): SpawnOptions => ({
  cwd: root,
  stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  timeout: PATIENCE_SECONDS * 1000,
  killSignal: 'SIGKILL',
  // In VS Code, Node is the editor's own program.
  env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
});

function parse(output: string): Answer {
  try {
    return JSON.parse(output);
  } catch {
    return {
      fault: `The config ended the process, or took more than ${PATIENCE_SECONDS} seconds. Run "ftlkit check" to see what it prints.`,
    };
  }
}

export function readSettings(root: string): Promise<Answer> {
  const child = spawn(process.execPath, [SCRIPT], optionsFor(root));
  const chunks: Buffer[] = [];
  (child.stdio[3] as Readable | undefined)?.on('data', (chunk) => chunks.push(chunk));
  return new Promise((resolve) => {
    child.on('error', ({ message }) => resolve({ fault: message }));
    child.on('close', () => resolve(parse(Buffer.concat(chunks).toString())));
  });
}

export const readSettingsSync = (root: string): Answer =>
  parse(String(spawnSync(process.execPath, [SCRIPT], optionsFor(root)).output?.[3]));

const SETTINGS_FILE = /^((fluent|next|vite)\.config\.|[jt]sconfig\.json$|\.env)/;

/** Changes when a file that the settings come from does. */
export const settingsStamp = (root: string): string =>
  stampOfFiles(
    readdirSync(root)
      .filter((name) => SETTINGS_FILE.test(name))
      .map((name) => join(root, name)),
  );
