import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installedVersion } from './versions.js';

/** Loads `.env` and its variants with the app's own Next, as `next build` does before it reads the config. */
export function loadEnvFiles(root: string): void {
  if (!installedVersion('next', root)) return;
  const next = createRequire(join(root, 'package.json')).resolve('next/package.json');
  const { loadEnvConfig } = createRequire(next)('@next/env') as {
    loadEnvConfig(folder: string, isDevelopment: boolean): void;
  };
  loadEnvConfig(root, false);
}
