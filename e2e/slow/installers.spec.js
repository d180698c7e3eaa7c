import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository } from '../../test/support/files.js';
import {
  asConsumer,
  expectItRuns,
  INSTALLERS,
  NEXT_PACKAGES,
  packed,
  scratchFolders,
  snapshotRepository,
} from '../support/consumer.js';
import { test } from '../support/test.js';

test.describe.configure({ timeout: 900_000 });
const scratch = scratchFolders();

test('from the tarball, with pnpm', async ({ page }) => {
  const folder = asConsumer(scratch());
  INSTALLERS.pnpm(folder, [packed(scratch()).path, ...NEXT_PACKAGES]);
  await expectItRuns(folder, page);
});

test('from a git URL', async ({ page }) => {
  const folder = asConsumer(scratch());
  const url = `git+${pathToFileURL(snapshotRepository(scratch()))}`;
  // The addon is compiled anew, but its dependencies need not be.
  INSTALLERS.npm(folder, [url, ...NEXT_PACKAGES], {
    CARGO_TARGET_DIR: join(repository, 'native/target'),
  });
  await expectItRuns(folder, page);
});
