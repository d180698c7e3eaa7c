import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { normalizeMetadataRoute } from 'next/dist/lib/metadata/get-metadata-route.js';
import { expect, test } from 'vitest';
import { repository } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { findAppRoutes } from './app-routes.js';
import { createNextProject } from './next-project.js';

const found = (...files) =>
  findAppRoutes(
    createNextProject(folderWith(Object.fromEntries(files.map((name) => [name, '']))), {}),
  );

test('whole routes beside the locale are found, and components and private folders are not', () => {
  const { files, beside, localized } = found(
    'src/app/[locale]/auth/login/page.tsx',
    'src/app/[locale]/feed.xml/route.ts',
    'src/app/auth/callback/route.ts',
    'src/app/(back)/admin/[id]/page.tsx',
    'src/app/(back)/icon.png',
    'src/app/components/button.tsx',
    'src/app/_drafts/page.tsx',
    'src/pages/legacy/index.tsx',
    'public/users/me.png',
  );
  expect(files).toEqual(['/users/me.png']);
  expect(beside.toSorted()).toEqual([
    '/admin/[id]',
    '/auth/callback',
    normalizeMetadataRoute('/(back)/icon.png').replace(/^\/\(back\)|\/route$/g, ''),
    '/legacy',
  ]);
  expect(localized).toEqual([
    { path: '/auth/login', kind: 'page' },
    { path: '/feed.xml', kind: 'handler' },
  ]);
});

test('with no segment for the locale, every page is localized', () => {
  expect(found('app/about/page.tsx', 'app/hook/route.ts')).toMatchObject({
    localized: [{ path: '/about' }],
    beside: ['/hook'],
  });
});

test.each([
  ['export default function Page() { notFound(); }', 'not-found'],
  ['const Page = () => notFound(); export default Page;', 'not-found'],
  [
    'export default async function Page({ params }) { setRequestLocale((await params).locale); return notFound(); }',
    'not-found',
  ],
  ['export default function Page({ to }) { return to ? redirect(to) : notFound(); }', 'page'],
  ['export default function Page({ to }) { to && redirect(to); notFound(); }', 'page'],
  ['export default async function Page() { await followShortLink(); notFound(); }', 'page'],
  ["export { default } from './other'; // notFound()", 'page'],
])('the catch-all %s is of the kind %s', (code, kind) => {
  const root = folderWith({ 'app/[locale]/[...rest]/page.tsx': code });
  expect(findAppRoutes(createNextProject(root, {})).localized).toEqual([
    { path: '/[...rest]', kind },
  ]);
});

test("Next's own list says which files are Route Handlers", () => {
  const root = folderWith({
    'app/[locale]/page.tsx': '',
    'app/hook/route.go': '',
    'app/notes/route.md': '',
  });
  symlinkSync(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
  expect(findAppRoutes(createNextProject(root, {})).beside).toEqual(['/hook']);
});
