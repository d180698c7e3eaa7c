import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import { identityMap } from './identity-map.js';

test('every token maps to its own place', () => {
  const lines = ['const a = f(1);', '', `${' '.repeat(700)}throw "ü😀" + b;`, '\tlast()'];
  const map = new SourceMap(identityMap('/app/page.js', lines.join('\r\n')));
  for (const [line, text] of lines.entries()) {
    for (const { index } of text.matchAll(/\w+|[(+;]/g)) {
      expect(map.findEntry(line, index)).toMatchObject({
        originalSource: '/app/page.js',
        originalLine: line,
        originalColumn: index,
      });
    }
  }
});
