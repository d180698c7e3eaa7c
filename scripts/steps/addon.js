import { readdirSync, utimesSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { binOf, fail, root, runNode, succeeds } from './run.js';
import { isStale } from './stale.js';

export const SOURCES = ['native/src', 'native/Cargo.toml', 'native/Cargo.lock'];

const builtAddon = () =>
  readdirSync(join(root, 'native')).find((name) =>
    new RegExp(`^ftlkit\\.${process.platform}-${process.arch}.*\\.node$`).test(name),
  );

function needsCompiling() {
  const name = builtAddon();
  return !process.env.FTLKIT_ADDON && (!name || isStale(`native/${name}`, SOURCES));
}

export function requireRust() {
  if (needsCompiling() && !succeeds('cargo', ['--version'])) {
    fail(
      'ftlkit needs Rust to compile its addon: install it from https://rustup.rs, or set FTLKIT_ADDON to the path of a prebuilt addon.',
    );
  }
}

export function compileAddon(outputDir, ...flags) {
  const paths = ['--manifest-path', 'native/Cargo.toml', '--output-dir', outputDir];
  // The addon's types are written by hand, so the generated ones are put out of the way.
  const noBindings = [
    '--no-js',
    '--dts',
    relative(resolve(root, outputDir), join(root, 'native/target/generated.d.ts')),
  ];
  const build = ['build', '--release', '--platform', ...paths, ...noBindings, ...flags];
  runNode([binOf('@napi-rs/cli', 'napi'), ...build]);
}

export function buildAddon() {
  if (!needsCompiling()) return;
  requireRust();
  compileAddon('native');
  utimesSync(join(root, 'native', builtAddon()), new Date(), new Date());
}
