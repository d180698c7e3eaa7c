// The guide to Storybook, as the docs give it, over the Vite example.
import { join } from 'node:path';
import { filesFrom } from '../../test/support/docs.js';
import { writeFiles } from '../../test/support/files.js';
import { mustRun } from '../../test/support/next.js';
import { installViteExample, pinned, scratchFolders } from '../support/consumer.js';
import { serveFiles } from '../support/static-server.js';
import { expectText, serving, test } from '../support/test.js';

const scratch = scratchFolders();
const STORYBOOK = ['storybook@10.6.10', '@storybook/react-vite@10.6.10'];

const server = serving(() => {
  const tools = pinned('react', 'react-dom', 'vite', '@vitejs/plugin-react');
  const folder = writeFiles(installViteExample(scratch, [...STORYBOOK, ...tools]), {
    ...filesFrom('guides/storybook'),
    '.storybook/main.js': `export default { framework: '@storybook/react-vite', stories: ['../src/*.stories.js'] };`,
    'src/inbox.stories.js': `import { Inbox } from './inbox';
      export default { title: 'Inbox', component: Inbox };
      export const Plain = {};`,
  });
  const args = ['node_modules/storybook/dist/bin/dispatcher.js', 'build', '--disable-telemetry'];
  mustRun(process.execPath, args, folder);
  return serveFiles(join(folder, 'storybook-static'));
});

test('a story is in the default locale, or in the one that the menu sets', async ({ page }) => {
  const story = `${server.url}/iframe.html?id=inbox--plain`;
  await page.goto(story);
  await expectText(page.locator('#storybook-root p'), 'You have one message.');
  await page.goto(`${story}&globals=locale:de`);
  await expectText(page.locator('#storybook-root p'), 'Du hast eine Nachricht.');
});
