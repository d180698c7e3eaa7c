/** Runs the config files of the app in the current folder, and writes its settings to file descriptor 3. */

import { writeFileSync } from 'node:fs';
import { createNextProject, loadEnvFiles } from '@ftlkit/next-plugin';
import { findProjectIn } from '@ftlkit/project';
import type { Answer } from './settings.js';

function answer(result: Answer): void {
  writeFileSync(3, JSON.stringify(result));
  // A config may have started a timer or a server.
  process.exit();
}

findProjectIn(process.cwd(), { createNextProject, loadEnvFiles }).then(
  ({ project, config, isVite }) => answer({ project, check: config.check ?? {}, isVite }),
  (error) => answer({ fault: String(error?.message ?? error) }),
);
