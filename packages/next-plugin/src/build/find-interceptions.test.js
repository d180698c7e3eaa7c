import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder, writeFiles } from '../../../../test/support/files.js';
import { findInterceptions } from './find-interceptions.js';

test.each([
  ['[locale]/gallery/@modal/(.)item', { from: '/gallery', to: '/gallery/item' }],
  ['[locale]/@modal/(.)photo/[id]', { from: '/', to: '/photo/[id]' }],
  ['[lang]/(shop)/feed/@modal/(..)photo/(big)/[id]', { from: '/feed', to: '/photo/[id]' }],
  ['[locale]/a/b/(..)(..)[...slug]', { from: '/a/b', to: '/[...slug]' }],
  ['[locale]/a/b/(...)[locale]/login', { from: '/a/b', to: '/login' }],
  ['[locale]/a/(...)admin', undefined],
  ['[locale]/_drafts/(.)item', undefined],
  ['[locale]/(shop)/item', undefined],
])('finds what app/%s intercepts', (route, interception) => {
  const [root, remove] = scratchFolder();
  onTestFinished(remove);
  writeFiles(root, { [`app/${route}/page.tsx`]: '' });
  expect(findInterceptions(root)).toEqual(interception ? [interception] : []);
});
