// node scripts/release/addon.js TARGET FOLDER: builds one platform's addon for a release.
// It needs no npm install, whose "prepare" would build the host's addon beside it.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fail, root, run } from '../steps/run.js';

/** That of Node's own builds from 18 to 24 is 2.28, and this is the oldest that Rust supports. */
const GLIBC = '2.17';
const TOOLS = ['cargo-zigbuild==0.20.1', 'ziglang==0.14.1'];

const [target, folder] = process.argv.slice(2);
const { targets } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).napi;
if (!targets.includes(target) || !folder) fail(`Give one of ${targets.join(', ')}, and a folder.`);

const [cpu, , system, abi] = target.split('-');
const output = join(root, 'native/target/for-release');
const cargo = [
  '--release',
  '--locked',
  '--manifest-path',
  'native/Cargo.toml',
  '--target-dir',
  output,
];

/** The PATH with zig. Its package holds the program, but exposes it only as python-zig. */
function installZig() {
  const home = join(output, 'zig');
  if (!existsSync(join(home, 'bin/cargo-zigbuild'))) {
    run('python3', ['-m', 'venv', home]);
    run(join(home, 'bin/pip'), ['install', '--quiet', ...TOOLS]);
  }
  const [python] = readdirSync(join(home, 'lib'));
  return [
    join(home, 'bin'),
    join(home, 'lib', python, 'site-packages/ziglang'),
    process.env.PATH,
  ].join(delimiter);
}

if (system === 'linux') {
  // By default, musl is linked in, and a library cannot be built that way.
  const flags = abi === 'musl' && { RUSTFLAGS: '-C target-feature=-crt-static' };
  run('cargo', ['zigbuild', ...cargo, '--target', abi === 'gnu' ? `${target}.${GLIBC}` : target], {
    env: { ...process.env, ...flags, PATH: installZig() },
  });
} else {
  run('cargo', ['build', ...cargo, '--target', target]);
}

const library = {
  linux: 'libftlkit_native.so',
  darwin: 'libftlkit_native.dylib',
  windows: 'ftlkit_native.dll',
};
const built = join(output, target, 'release', library[system]);
const needed = readFileSync(built, 'latin1').match(/(?<=GLIBC_2\.)\d+/g) ?? [];
if (needed.some((minor) => Number(minor) > Number(GLIBC.slice(2))))
  fail(`${built} needs a glibc newer than ${GLIBC}.`);

const platform = [
  system === 'windows' ? 'win32' : system,
  cpu === 'x86_64' ? 'x64' : 'arm64',
  abi ?? [],
];
mkdirSync(resolve(folder), { recursive: true });
copyFileSync(built, resolve(folder, `ftlkit.${platform.flat().join('-')}.node`));
