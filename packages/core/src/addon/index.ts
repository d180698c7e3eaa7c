/** Finds and loads the addon, on first use. */

import { here } from './here.cjs';
import type { Addon } from './types.js';

// Taken from `process`, so that a bundler neither follows these paths nor traces whole folders.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { dirname, join, resolve } = process.getBuiltinModule('node:path');

let loaded: Addon | undefined;

export function addon(): Addon {
  if (loaded) return loaded;
  const file = findAddon();
  try {
    loaded = createRequire(file)(file) as Addon;
  } catch (cause) {
    throw new Error(`ftlkit's addon at ${file} does not load on ${platform()}. ${CURE}`, { cause });
  }
  return loaded;
}

const CURE =
  'Run "npm ci && npm pack" in a checkout of ftlkit on this platform and install that tarball, or set FTLKIT_ADDON to the path of an addon built for it.';

export function findAddon(): string {
  const chosen = process.env['FTLKIT_ADDON'];
  if (chosen) {
    if (existsSync(chosen)) return resolve(chosen);
    throw new Error(`FTLKIT_ADDON names ${chosen}, which does not exist. Correct it or unset it.`);
  }
  const name = `ftlkit.${platform()}.node`;
  // Inside a Next server bundle `here` is made up, so the plugin inlines where the addon lies.
  const fromPlugin = process.env.FTLKIT_BUNDLED_ADDON;
  const found = [
    ...[...ancestors(here), ...ancestors(process.cwd())].flatMap((folder) => [
      join(folder, 'native', name),
      join(folder, 'node_modules', 'ftlkit', 'native', name),
      join(folder, 'node_modules', `ftlkit-${platform()}`, name),
    ]),
    ...(fromPlugin ? [resolve(fromPlugin)] : []),
  ].find((file) => existsSync(file));
  if (found) return found;
  throw new Error(`ftlkit has no addon for ${platform()}. ${CURE}`);
}

function ancestors(path: string): string[] {
  const folder = resolve(path);
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

let knownPlatform: string | undefined;

/** As napi-rs names it. */
function platform(): string {
  const base = `${process.platform}-${process.arch}`;
  return (knownPlatform ??=
    process.platform === 'linux'
      ? `${base}-${isMusl() ? 'musl' : 'gnu'}`
      : process.platform === 'win32'
        ? `${base}-msvc`
        : base);
}

function isMusl(): boolean {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
  } catch {
    return existsSync('/etc/alpine-release');
  }
}
