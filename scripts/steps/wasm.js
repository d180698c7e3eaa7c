// Builds the compiler as WebAssembly, with rustup's target or else with Debian's Rust.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SOURCES } from './addon.js';
import { installWithApt } from './apt.js';
import { fail, root, run, succeeds } from './run.js';
import { isStale } from './stale.js';

export const WASM = 'native/ftlkit.wasm';
const TARGET = 'wasm32-unknown-unknown';
const DEBIAN = {
  packages: ['rustc-web', 'cargo-web', 'rust-web-src', 'lld-22'],
  linker: '/usr/bin/wasm-ld-22',
};

const printed = (rustc, ...args) =>
  spawnSync(rustc, ['--print', ...args], { encoding: 'utf8' }).stdout?.trim() || 'nowhere';

export const hasRustTarget = (target) =>
  existsSync(printed('rustc', 'target-libdir', '--target', target));

function findToolchain() {
  if (hasRustTarget(TARGET)) return { cargo: 'cargo', flags: [] };
  const sources = join(printed('/usr/bin/rustc', 'sysroot'), 'lib/rustlib/src/rust/library');
  if (![DEBIAN.linker, '/usr/bin/cargo', sources].every(existsSync)) return undefined;
  return {
    cargo: '/usr/bin/cargo',
    // Debian has no standard library for this target, so it is built too.
    flags: ['-Z', 'build-std=std,panic_abort'],
    env: {
      RUSTC: '/usr/bin/rustc',
      RUSTC_BOOTSTRAP: '1',
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN.linker,
    },
  };
}

export function installToolchain() {
  if (findToolchain() || succeeds('rustup', ['target', 'add', TARGET], { timeout: 120_000 }))
    return;
  installWithApt(['--no-install-recommends', ...DEBIAN.packages]);
  if (!findToolchain())
    fail(`The toolchain could not be installed. Run: rustup target add ${TARGET}`);
}

/** False if the module is out of date, and there is no toolchain. */
export function buildWasm() {
  if (!isStale(WASM, SOURCES)) return true;
  const toolchain = findToolchain();
  if (!toolchain) return false;
  // Apart from the addon's, since another compiler may be building it.
  const output = resolve(root, process.env.CARGO_TARGET_DIR ?? 'native/target', 'wasm');
  const build = ['build', '--profile', 'wasm', '--locked', '--manifest-path', 'native/Cargo.toml'];
  run(toolchain.cargo, [...build, '--target', TARGET, '--target-dir', output, ...toolchain.flags], {
    env: { ...process.env, ...toolchain.env },
  });
  writeFileSync(join(root, WASM), readFileSync(join(output, TARGET, 'wasm/ftlkit_native.wasm')));
  return true;
}
