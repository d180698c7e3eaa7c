import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { folderWith } from '../../../../test/support/folders.js';

test('--routes lists what each route sends, and why it needs the rest', () => {
  const client = (code) => `'use client';\nexport default function C({ id }) { return ${code}; }`;
  const root = folderWith({
    'fluent.config.json': '{ "client": { "include": ["more"], "exclude": ["staff.ftl"] } }',
    'locales/en/app.ftl': 'a = A\nb = B\nc = C\nmail = M',
    'locales/en/staff.ftl': 'bonus = B',
    'app/[locale]/layout.tsx': client("ftl('a')"),
    'app/[locale]/page.tsx': "export default () => ftl('mail');",
    'app/[locale]/(shop)/cart/page.tsx': client("ftl('b') + ftl(id)"),
  });
  expect(ftlkit(root, ['stats', '--routes']).stdout.replace(/\d+ bytes/g, 'N bytes'))
    .toBe(`What each route sends in en, with its layouts, gzipped
  /[locale]        1 message  N bytes
  /[locale]/cart  2 messages  N bytes  needs the rest
    ${join('app/[locale]/(shop)/cart/page.tsx')}:2:59 formats an id that the code does not spell out

The rest is 3 messages and N bytes. A browser fetches it once, when idle, on a route that needs it.
`);
});
