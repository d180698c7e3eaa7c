// All of a release that can run on this machine, up to an install from the packed packages.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, root, run, runNode } from '../steps/run.js';
import { hasRustTarget, installToolchain } from '../steps/wasm.js';

const folder = mkdtempSync(join(tmpdir(), 'ftlkit-rehearsal-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
const [addons, packages, app] = ['addons', 'packages', 'app'].map((name) => join(folder, name));

const { targets } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).napi;
const system = process.platform === 'win32' ? 'windows' : process.platform;
const possible = targets.filter((target) => target.includes(system) && hasRustTarget(target));
for (const target of possible) runNode(['scripts/release/addon.js', target, addons]);
installToolchain();
runNode(['scripts/release/pack.js', addons, packages]);

cpSync(join(root, 'e2e/fixtures/consumer/locales'), join(app, 'locales'), { recursive: true });
writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
const tarballs = readdirSync(packages).map((name) => join(packages, name));
// Without --force, npm refuses a package for another platform that is named outright.
run(...npm(['install', '--force', '--no-audit', ...tarballs]), { cwd: app });

assert(
  existsSync(join(app, 'node_modules/ftlkit/AGENTS.md')),
  'init points assistants to this file',
);

const printed = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], {
    cwd: app,
    encoding: 'utf8',
  });
assert.equal(
  printed(
    "import { FluentBundle } from 'ftlkit/native'; console.log(new FluentBundle('de').locales[0])",
  ),
  'de\n',
);
rmSync(join(app, 'node_modules/@ftlkit'), { recursive: true });
assert.equal(
  printed(
    "import { loadAssembly } from 'ftlkit/node'; console.log((await loadAssembly()).locales.join())",
  ),
  'de,en\n',
);

console.log(`The packages work, with their addon and by WebAssembly. Built: ${possible.join(', ')}.
Not built here: ${targets.filter((target) => !possible.includes(target)).join(', ')}.`);
