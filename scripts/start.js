// Installs and builds what is missing, then serves the demo. Arguments go to `next start`.
import { join } from 'node:path';
import { install } from './steps/install.js';
import { binOf, root, runNode } from './steps/run.js';
import { isStale } from './steps/stale.js';

install();
await import('./build.js');

const options = { cwd: join(root, 'apps/demo') };
if (isStale('apps/demo/.next/BUILD_ID', ['apps/demo', 'dist', 'native/src'])) {
  runNode([binOf('next'), 'build'], options);
}
runNode([binOf('next'), 'start', ...process.argv.slice(2)], options);
