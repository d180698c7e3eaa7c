// Every message of the corpora, in both of our engines and in @fluent/bundle.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatterEngine, nativeEngine, referenceEngine } from '../support/engines.js';
import { CORPORA, sourcesOf, testData } from '../support/files.js';

// @fluent/bundle formats dates in the host's zone.
process.env.TZ = 'UTC';

const VALUES = [
  0,
  1,
  2,
  5,
  22,
  103,
  1.5,
  1234567,
  'text',
  'other',
  new Date(Date.UTC(2026, 2, 1, 12)),
];
const functions = { PLATFORM: () => 'linux', SHORTDATE: () => 'a date' };

/** @fluent/bundle also isolates references and strings, so only our two are compared with marks. */
const withoutMarks = (text) => text.replace(/[\u2068\u2069]/g, '');

describe.skipIf(!testData)('the engines agree on', () => {
  test.each(Object.keys(CORPORA))('%s', (corpus) => {
    const root = join(testData, 'corpora', corpus);
    const disagreements = [];
    let compared = 0;
    for (const locale of readdirSync(root).filter((name) => name !== 'LICENSE')) {
      const sources = sourcesOf(join(root, locale));
      const options = { locale, useIsolating: true, functions };
      const [ours, native, theirs] = [formatterEngine, nativeEngine, referenceEngine].map((e) =>
        e(sources, options),
      );
      expect(ours.keys.toSorted(), locale).toEqual(theirs.keys.toSorted());

      const names = [...new Set(sources.join('').match(/(?<=\$)[a-z][\w-]*/gi))];
      for (const value of VALUES) {
        const vars = Object.fromEntries(names.map((name) => [name, value]));
        for (const key of ours.keys) {
          const [a, b, c] = [ours, native, theirs].map((engine) => engine.format(key, vars));
          const isSame =
            a.text === b.text &&
            a.errors.length === b.errors.length &&
            withoutMarks(a.text) === withoutMarks(c.text);
          if (!isSame)
            disagreements.push({
              locale,
              key,
              value,
              ours: a.text,
              native: b.text,
              theirs: c.text,
            });
          compared++;
        }
      }
    }
    expect(disagreements.slice(0, 8)).toEqual([]);
    expect(compared).toBeGreaterThan(7000 * VALUES.length);
  });
});
