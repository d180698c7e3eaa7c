// Each command that edits files meets a full disk, and is killed, at every step of its write.
import { expect, test } from '@playwright/test';
import { scratchFolder } from '../../test/support/files.js';
import { interruptEachStep } from '../../test/support/interrupted.js';
import { committed } from '../../test/support/shop-app.js';

test.describe.configure({ timeout: 300_000 });

const page = (text) => `export default function Page() {\n  return <h1>${text}</h1>;\n}\n`;
const LOCALES = { 'locales/en/app.ftl': 'one = One\n', 'locales/de/app.ftl': 'one = Eins\n' };

const APPS = {
  'init --move': {
    'app/layout.js': 'export default ({ children }) => <html lang="en">{children}</html>;\n',
    'app/page.js': page('Home'),
    'app/faq/page.js': page('Questions'),
  },
  migrate: {
    'package.json': '{ "dependencies": { "next-intl": "4" } }',
    'next.config.mjs': "import intl from 'next-intl/plugin';\nexport default intl()({});\n",
    'messages/en.json': '{ "one": "One" }',
  },
  extract: { ...LOCALES, 'src/a.jsx': page('First page'), 'src/b.jsx': page('Second page') },
  'import json': {
    ...LOCALES,
    'json/de.json': '{ "one": "Ein" }',
    'json/fr.json': '{ "one": "Un" }',
  },
  sync: LOCALES,
  'rename one two': { ...LOCALES, 'a.js': "import 'ftlkit';\nftl('one');\n" },
  prune: { ...LOCALES, 'a.js': "import 'ftlkit';\n" },
  'export --out json': { ...LOCALES, 'json/de.json': '{}' },
};

for (const [command, files] of Object.entries(APPS))
  for (const fault of ['ENOSPC', 'SIGKILL'])
    test(`${command} writes all or nothing after ${fault}`, () => {
      const [app, remove] = scratchFolder(files);
      const outcomes = interruptEachStep(committed(app), command.split(' '), fault);
      remove();
      expect([...new Set(outcomes)]).toEqual(['undone', 'finished']);
    });
