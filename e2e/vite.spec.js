import { join } from 'node:path';
import { repository } from '../test/support/files.js';
import { workingCopy } from '../test/support/next.js';
import { testViteExample } from './support/vite.js';

testViteExample(() => workingCopy(join(repository, 'apps/vite'), 'vite'));
