import { expect, test } from 'vitest';
import { assemblyWith } from '../../../../test/support/folders.js';

const FILES = {
  'en/a.ftl': `first = "first": 1,\n  two lines\na = A\n .title = T\na-b = { $n } ü\nconstructor = Own\nlast = {"}"}`,
};
const ASKED = {
  first: '"first": 1,\ntwo lines',
  a: 'A',
  'a.title': 'T',
  'a-b': '1,000 ü',
  constructor: 'Own',
  last: '}',
  toString: 'toString',
  'a":"A': 'a":"A',
  '': '',
};

test.each([0, 100])('after %i other questions, each id gives the same', (count) => {
  const { app } = assemblyWith(FILES);
  for (const [id, text] of Object.entries(ASKED)) {
    const ftl = (count ? app : assemblyWith(FILES).app).forLocale('en');
    for (let at = 0; at < count; at++) ftl.has(`other-${at}`);
    expect([ftl(id, { n: 1000 }), ftl.has(id), ftl.attrs('a')]).toEqual([
      text,
      text !== id,
      { title: 'T' },
    ]);
  }
});
