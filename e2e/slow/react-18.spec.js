// The Vite example outside the checkout, on the oldest React that ftlkit supports.
import { binOf } from '../../scripts/steps/run.js';
import { writeFiles } from '../../test/support/files.js';
import { mustRun } from '../../test/support/next.js';
import { installViteExample, pinned, scratchFolders } from '../support/consumer.js';
import { expect, test } from '../support/test.js';
import { testViteExample } from '../support/vite.js';

const scratch = scratchFolders();
const REACT = ['react@18.2.0', 'react-dom@18.2.0', '@types/react@18', '@types/react-dom@18'];

const server = testViteExample(() =>
  installViteExample(scratch, [...REACT, ...pinned('vite', '@vitejs/plugin-react')]),
);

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
