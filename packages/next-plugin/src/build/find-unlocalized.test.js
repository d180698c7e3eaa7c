import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { findUnlocalized } from './find-unlocalized.js';
import { createNextProject } from './next-project.js';

const found = (...files) =>
  findUnlocalized(
    createNextProject(folderWith(Object.fromEntries(files.map((name) => [name, '']))), {}),
  );

test('whole routes beside the locale are found, and components and private folders are not', () => {
  const { files, routes } = found(
    'src/app/[locale]/auth/login/page.tsx',
    'src/app/auth/callback/route.ts',
    'src/app/(back)/admin/[id]/page.tsx',
    'src/app/(back)/icon.png',
    'src/app/components/button.tsx',
    'src/app/_drafts/page.tsx',
    'src/pages/legacy/index.tsx',
    'public/users/me.png',
  );
  expect(files).toEqual(['/users/me.png']);
  expect(routes.toSorted()).toEqual([
    '/admin/[id]',
    '/auth/callback',
    '/icon.png',
    '/icon/[[...id]]',
    '/legacy',
  ]);
});

test('with no segment for the locale, every page is localized', () => {
  expect(found('app/about/page.tsx').routes).toEqual([]);
});
