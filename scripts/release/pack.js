// node scripts/release/pack.js ADDONS OUT: packs a package per addon, and ftlkit, which names them.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { binOf, fail, npm, root, run, runNode } from '../steps/run.js';
import { buildTypeScript } from '../steps/typescript.js';
import { buildWasm, WASM } from '../steps/wasm.js';

const [addons, out] = process.argv.slice(2).map((path) => resolve(path));
if (!out) fail('Give the folder of addons, and one for the tarballs.');
buildTypeScript();
if (!buildWasm()) fail('A release needs the WebAssembly module. Run: npm run setup:wasm');

const stage = mkdtempSync(join(tmpdir(), 'ftlkit-release-'));
process.once('exit', () => rmSync(stage, { recursive: true, force: true }));
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const pack = (cwd) => run(...npm(['pack', '--silent', '--pack-destination', out]), { cwd });
mkdirSync(out, { recursive: true });

// With no scripts, nothing is built again, here or where it is installed.
const {
  scripts: _scripts,
  devDependencies: _dev,
  workspaces: _workspaces,
  ...manifest
} = manifestIn(root);
// The addons get packages of their own.
const SHIPPED = manifest.files.filter((name) => !/^(native\/|!)/.test(name));
for (const name of [...SHIPPED, WASM, 'README.md', 'LICENSE', 'package.json'])
  cpSync(join(root, name), join(stage, name), { recursive: true });
runNode([binOf('@napi-rs/cli', 'napi'), 'create-npm-dirs'], {
  cwd: stage,
  stdio: ['ignore', 'ignore', 'inherit'],
});

const optionalDependencies = {};
for (const platform of readdirSync(join(stage, 'npm'))) {
  const folder = join(stage, 'npm', platform);
  const { name, version, main } = manifestIn(folder);
  if (!existsSync(join(addons, main))) {
    console.warn(`There is no ${main}, so that platform will use WebAssembly.`);
    continue;
  }
  cpSync(join(addons, main), join(folder, main));
  pack(folder);
  optionalDependencies[name] = version;
}
writeFileSync(
  join(stage, 'package.json'),
  JSON.stringify({ ...manifest, optionalDependencies }, null, 2),
);
pack(stage);
