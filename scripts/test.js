// Installs and builds what is missing, then runs every check. Name stages to run only those.
import { ensureChromium } from './steps/chromium.js';
import { install } from './steps/install.js';
import { testNewerNode, testOlderNext } from './steps/other-versions.js';
import { binOf, fail, run, runNode } from './steps/run.js';

const MANIFEST = ['--manifest-path', 'native/Cargo.toml'];

const STAGES = {
  lint() {
    runNode([binOf('prettier'), '--check', '.']);
    runNode([binOf('oxlint'), '--deny-warnings']);
    runNode([binOf('typescript', 'tsc'), '--noEmit']);
    runNode([binOf('typescript', 'tsc'), '--project', 'packages/editor/vscode']);
    run('cargo', ['fmt', '--check', ...MANIFEST]);
    run('cargo', [
      'clippy',
      '--all-targets',
      '--all-features',
      ...MANIFEST,
      '--',
      '-D',
      'warnings',
    ]);
    runNode(['dist/esm/cli/src/bin.js', 'check', '--strict', '--root', 'apps/demo']);
  },
  rust: () => run('cargo', ['test', '--quiet', ...MANIFEST]),
  unit: () => runNode([binOf('vitest'), 'run']),
  e2e: () => inBrowser('e2e'),
  slow: () => inBrowser('slow'),
  'older-next': () => ensureChromium().then(testOlderNext),
  'newer-node': testNewerNode,
};
/** The others take long and rarely break, and run only when they are named. */
const USUAL = ['lint', 'rust', 'unit', 'e2e'];

async function inBrowser(project) {
  await ensureChromium();
  runNode([binOf('@playwright/test', 'playwright'), 'test', '--project', project]);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
const unknown = chosen.find((name) => !STAGES[name]);
if (unknown) fail(`There is no stage "${unknown}". There are ${Object.keys(STAGES).join(', ')}.`);

process.env.NEXT_TELEMETRY_DISABLED = '1';
install();
await import('./build.js');
if (!process.env.FTLKIT_TEST_DATA) {
  console.log('FTLKIT_TEST_DATA is not set: the corpus and conformance suites are skipped.');
}
for (const name of chosen) await STAGES[name]();
