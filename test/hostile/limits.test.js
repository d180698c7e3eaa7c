// Each input is loaded in a process of its own, which is ended if it hangs or its heap overflows.
import { expect, test } from 'vitest';
import { addon } from '../../packages/core/src/addon/index.js';
import { folderWith } from '../support/folders.js';
import { runModule } from '../support/run-module.js';
import { HOSTILE } from './inputs.js';
import { IMPORT_PEAK_MEMORY } from '../support/peak-memory.js';

const CAPS = { timeout: 30_000, flags: ['--max-old-space-size=512'] };
const MAX_RSS_MB = 1024;

const LOAD = `import { readFileSync } from 'node:fs';
  import { FluentBundle } from 'ftlkit/native';
  import { loadAssembly } from 'ftlkit/node';
  ${IMPORT_PEAK_MEMORY}
  const dir = process.argv[1];
  const app = await loadAssembly({ dir, onError() {} });
  const bundle = new FluentBundle('en');
  for (const name of ['a', 'z']) bundle.addResource(readFileSync(dir + '/en/' + name + '.ftl', 'utf8'));
  const [, native] = bundle.formatMany([{ id: 'm', args: { n: 1 } }, { id: 'fine' }]);
  app.ftl('m', { n: 1 });
  const codes = [...new Set(app.diagnostics.map(({ code }) => code))];
  console.log(JSON.stringify({ codes, texts: [app.ftl('fine'), native], rss: peakMemory() }));`;

test.each(HOSTILE)('%s costs no other message', (_, source, codes) => {
  const dir = folderWith({ 'en/a.ftl': source(), 'en/z.ftl': '-brand = fine\nfine = { -brand }' });
  const { rss, ...result } = runModule(LOAD, { ...CAPS, args: [dir] });
  expect(result).toEqual({ codes, texts: ['fine', 'fine'] });
  expect(rss).toBeLessThan(MAX_RSS_MB);
});

test('a panic in Rust becomes a JavaScript error', async () => {
  // The package never makes such a plan: its one target names a scope that does not exist.
  const plan = JSON.stringify({
    scopes: [],
    targets: [{ chain: [7], isolating: [], outline: false }],
    source: 0,
    splitText: false,
  });
  expect(() => addon().compileSync(plan)).toThrow('index out of bounds');
  await expect(addon().compile(plan)).rejects.toThrow('index out of bounds');
});

test('a million numbers, and locales, ids and zones from requests, leave memory flat', () => {
  const code = `import { createFtl, negotiate } from 'ftlkit';
    import { loadAssemblySync, withLocale } from 'ftlkit/node';
    console.error = () => {};
    const app = loadAssemblySync({ dir: process.argv[1] });
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        app.ftl('m', { n: n % 2 ? n : n / 7 });
        const locale = (n % 20 ? 'no such ' : 'de-x-') + n;
        withLocale(locale, () => app.ftl(n % 20 ? 'plain' : 'id-' + n));
        negotiate(locale, app.locales, 'en');
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 50_000);
    console.log(heapAfter(50_000, 1_050_000) - before);`;
  const dir = folderWith({ 'en/a.ftl': 'plain = P\nm = { $n ->\n [one] one\n *[other] { $n }\n}' });
  expect(runModule(code, { flags: ['--expose-gc'], args: [dir] })).toBeLessThan(3e6);
});
