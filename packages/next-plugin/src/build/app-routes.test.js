import { normalizeMetadataRoute } from 'next/dist/lib/metadata/get-metadata-route.js';
import { expect, test } from 'vitest';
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
