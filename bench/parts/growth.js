// What ten times the input costs the commands that read JSON and source files, in shapes that invite quadratic work.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { writeFiles } from '../../test/support/files.js';
import { measureCommand } from '../command.js';
import { interleave, median, scratch } from '../harness.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const catalog = (messages) => ({ 'json/en.json': JSON.stringify(messages) });
const page = (body) => ({ 'page.jsx': `export const Page = () => <main>\n${body}\n</main>;` });
const resource = (count, text) =>
  times(count, (at) => `m${at} = { -brand } ${text} ${at}\n`).join('');
const translated = (count) => ({
  'locales/en/app.ftl': `-brand = Acme\n${resource(count, 'Text')}`,
  'locales/de/app.ftl': `-brand = Acme\n${resource(count, 'Alt')}`,
});
const keyed = (count, text) =>
  Object.fromEntries(times(count, (at) => [`m${at}`, `${text} ${at}`]));

/** Each has its command, its smaller size, and its files for a size. */
const SHAPES = {
  'import, messages': ['import json', 10_000, (count) => catalog(keyed(count, 'Hi {name}'))],
  'import, tags in one message': [
    'import json',
    2000,
    (count) => catalog({ m: times(count, (at) => `<t${at}>x</t${at}>`).join(' ') }),
  ],
  'import, edits to merge': [
    'import json',
    500,
    (count) => ({ ...translated(count), 'json/de.json': JSON.stringify(keyed(count, 'Acme Neu')) }),
  ],
  'export, messages': ['export --out json', 5000, translated],
  'extract, sentences that start alike': [
    'extract',
    1000,
    (count) => page(times(count, (at) => `<p>One two three four five six ${at}</p>`).join('\n')),
  ],
};

export async function growth() {
  const root = scratch('growth');
  console.log('\nTen times the input: time and peak memory, above those of a tiny input');
  for (const [name, [command, size, filesFor]] of Object.entries(SHAPES)) {
    const samples = await interleave({ tiny: 1, once: size, tenfold: 10 * size }, 3, (count) => {
      rmSync(root, { recursive: true, force: true });
      writeFiles(root, filesFor(count));
      const args = command.split(' ').map((word) => (word === 'json' ? `${root}/json` : word));
      const result = measureCommand(...args, '--root', root);
      assert.match(result.said, /message/);
      return result;
    });
    const [time, memory] = ['time', 'memory'].map((field) => {
      const [tiny, once, tenfold] = Object.values(samples).map((runs) =>
        median(runs.map((run) => run[field])),
      );
      return ((tenfold - tiny) / (once - tiny)).toFixed(1);
    });
    console.log(`  ${name.padEnd(38)}${time}× the time, ${memory}× the memory`);
  }
}
