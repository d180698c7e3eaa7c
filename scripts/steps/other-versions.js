// Runs tests of the suite again, on other versions of Next and Node.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { binOf, npm, run, runNode } from './run.js';

/** With the bundler that is the norm there. */
const OLDER_NEXT = {
  15.5: /slices.* webpack (?!.*survives)|next dev, webpack.*every edit|never, with the guard|a profile, turbopack/,
  '16.0': /slices.* turbopack (?!.*survives)|next dev, turbopack.*every edit|a profile, turbopack/,
};
const NEWER_NODE = ['22', '24'];

function withInstalled(packages, work) {
  const folder = mkdtempSync(join(tmpdir(), 'ftlkit-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(...npm(['install', '--no-audit', '--no-fund', ...packages(folder)]), { cwd: folder });
  work(folder);
}

export function testOlderNext() {
  for (const [version, tests] of Object.entries(OLDER_NEXT)) {
    const packages = (folder) => {
      run(...npm(['pack', '--silent', '--pack-destination', folder]));
      const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
      return [
        `./${tarball}`,
        `next@${version}`,
        'react@19.2',
        'react-dom@19.2',
        'next-auth@4',
        'typescript@5',
        '@types/react@19',
        '@types/node@20',
        '@react-email/components@1',
        '@react-email/render@2',
        'babel-plugin-react-compiler@1',
      ];
    };
    withInstalled(packages, (folder) =>
      runNode([binOf('@playwright/test', 'playwright'), 'test', '--grep', tests.source], {
        env: { ...process.env, FTLKIT_TEST_INSTALL: folder },
      }),
    );
  }
}

export function testNewerNode() {
  for (const version of NEWER_NODE) {
    withInstalled(
      () => [`node@${version}`],
      (folder) => {
        const node = join(folder, 'node_modules/node/bin/node');
        const PATH = dirname(node) + delimiter + process.env.PATH;
        run(node, [binOf('vitest'), 'run', '--reporter=dot'], { env: { ...process.env, PATH } });
      },
    );
  }
}
