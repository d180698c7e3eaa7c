// The Vite example outside the checkout, on the oldest React that ftlkit supports.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { binOf } from '../../scripts/steps/run.js';
import { repository, writeFiles } from '../../test/support/files.js';
import { mustRun } from '../../test/support/next.js';
import { INSTALLERS, packed, pinned, scratchFolders } from '../support/consumer.js';
import { expect, test } from '../support/test.js';
import { testViteExample } from '../support/vite.js';

const scratch = scratchFolders();
const REACT = ['react@18.2.0', 'react-dom@18.2.0', '@types/react@18', '@types/react-dom@18'];

const server = testViteExample(() => {
  const folder = scratch();
  const filter = (path) => !/(dist|node_modules|-env\.d\.ts)$/.test(path);
  cpSync(join(repository, 'apps/vite'), folder, { recursive: true, filter });
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  const tools = pinned('vite', '@vitejs/plugin-react');
  INSTALLERS.npm(folder, [packed(scratch()).path, ...REACT, ...tools]);
  return folder;
});

test("the app's own config serves its messages under Vitest", () => {
  writeFiles(server.folder, {
    'src/inbox.test.jsx': `import { FluentProvider } from 'ftlkit/react';
      import { renderToString } from 'react-dom/server';
      import { load } from 'virtual:ftlkit';
      import { Inbox } from './inbox';
      test('German', async () => {
        const tree = <FluentProvider bundle={await load('de')}><Inbox /></FluentProvider>;
        expect(renderToString(tree)).toContain('Noch eine');
      });`,
  });
  const args = [binOf('vitest'), 'run', '--globals'];
  expect(mustRun(process.execPath, args, server.folder)).toContain('1 passed');
});
