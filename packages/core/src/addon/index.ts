/** Finds and loads the addon or the WebAssembly module, on first use. */

import { here } from './here.cjs';
import type { Addon, Compiler } from './types.js';
import { wasmCompiler } from './wasm.js';

// Taken from `process`, so that a bundler neither follows these paths nor traces whole folders.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { dirname, join, resolve } = process.getBuiltinModule('node:path');

let loadedAddon: Addon | undefined;
let loadedCompiler: Compiler | undefined;

const CURE =
  'Run "npm ci && npm pack" in a checkout of ftlkit on this platform and install that tarball, or set FTLKIT_ADDON to the path of an addon built for it.';

export function addon(): Addon {
  if (loadedAddon) return loadedAddon;
  const file = findAddon();
  if (!file) {
    const what = findWasm() ? ', which ftlkit/native needs: WebAssembly serves all the rest' : '';
    throw new Error(`ftlkit has no addon for ${platform()}${what}. ${CURE}`);
  }
  try {
    return (loadedAddon = createRequire(file)(file) as Addon);
  } catch (cause) {
    throw new Error(`ftlkit's addon at ${file} does not load on ${platform()}. ${CURE}`, { cause });
  }
}

/** The addon, or where none loads, the same compiler as WebAssembly. */
export const compiler = (): Compiler => (loadedCompiler ??= chooseCompiler());

function chooseCompiler(): Compiler {
  const chosen = chosenFile();
  if (chosen) return chosen.endsWith('.wasm') ? wasmCompiler(chosen) : addon();
  try {
    return addon();
  } catch (error) {
    const file = findWasm();
    if (file) return wasmCompiler(file);
    throw error;
  }
}

function chosenFile(): string | undefined {
  const chosen = process.env['FTLKIT_ADDON'];
  if (!chosen || existsSync(chosen)) return chosen && resolve(chosen);
  throw new Error(`FTLKIT_ADDON names ${chosen}, which does not exist. Correct it or unset it.`);
}

// Inside a Next server bundle `here` is made up, so the plugin inlines where the two files lie.
export function findAddon(): string | undefined {
  const chosen = chosenFile();
  if (chosen && !chosen.endsWith('.wasm')) return chosen;
  const packages = [`@ftlkit/addon-${platform()}`, `ftlkit-${platform()}`];
  return findFile(`ftlkit.${platform()}.node`, packages, process.env.FTLKIT_BUNDLED_ADDON);
}

export const findWasm = (): string | undefined =>
  findFile('ftlkit.wasm', [], process.env.FTLKIT_BUNDLED_WASM);

function findFile(
  name: string,
  packages: string[],
  fromPlugin: string | undefined,
): string | undefined {
  const homes = ['native', ...['ftlkit/native', ...packages].map((path) => `node_modules/${path}`)];
  return [
    ...[...ancestors(here), ...ancestors(process.cwd())].flatMap((folder) =>
      homes.map((home) => join(folder, home, name)),
    ),
    ...(fromPlugin ? [resolve(fromPlugin)] : []),
  ].find((file) => existsSync(file));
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
