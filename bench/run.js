// npm run bench -- [part…] [--dir DIR] [--default-locale en] [--locale de] [--icu DIR] [--chart FILE]
import { rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail } from '../scripts/steps/run.js';
import { generateCatalog } from './catalog.js';
import { chartOf } from './chart.js';
import { scratch } from './harness.js';

const PARTS = [
  'format',
  'formats',
  'load',
  'native',
  'size',
  'bytes',
  'proxy',
  'next',
  'large',
  'commands',
  'scale',
  'growth',
  'ledger',
  'translate',
  'types',
  'editor',
];

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dir: text(),
    'default-locale': text('en'),
    locale: text('de'),
    icu: text(),
    chart: text(),
  },
});
const unknown = positionals.find((name) => !PARTS.includes(name));
if (unknown) fail(`There is no part "${unknown}". There are ${PARTS.join(', ')}.`);

rmSync(scratch(), { recursive: true, force: true });
const dir = values.dir ? resolve(values.dir) : generateCatalog(scratch('catalog'));
const catalog = {
  dir,
  defaultLocale: values['default-locale'],
  locale: values.locale,
  icu: values.icu,
};
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${values.dir ?? 'a generated catalog'}`,
);

const charted = {};
for (const name of positionals.length ? positionals : PARTS) {
  const part = await import(`./parts/${name}.js`);
  Object.assign(charted, await part[name](catalog));
}
if (values.chart) writeFileSync(values.chart, chartOf(charted));
