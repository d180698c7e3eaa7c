// The language server, over the real protocol: its start, a keystroke, and its memory after many edits.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startEditor } from '../../test/support/editor.js';
import { scratchFolder } from '../../test/support/files.js';
import { committed } from '../../test/support/shop-app.js';
import { measureCommand } from '../command.js';

const EDITS = 1000;

const residentMemory = (pid) =>
  process.platform === 'linux'
    ? /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024
    : NaN;

export async function editor({ dir, defaultLocale, locale }) {
  const [root, remove] = scratchFolder({ 'fluent.config.json': JSON.stringify({ defaultLocale }) });
  cpSync(dir, join(root, 'locales'), { recursive: true });
  committed(root);
  measureCommand('sync', '--root', root);
  const largestOf = (name) =>
    readdirSync(join(root, 'locales', name), { recursive: true })
      .filter((each) => each.endsWith('.ftl'))
      .map((each) => `locales/${name}/${each}`)
      .toSorted((a, b) => statSync(join(root, b)).size - statSync(join(root, a)).size)[0];

  const start = performance.now();
  const client = await startEditor(root);
  await client.diagnostics(largestOf(locale));
  console.log(
    `\nThe language server\n  from its start to the first findings: ${(performance.now() - start).toFixed()} ms`,
  );

  for (const name of [locale, defaultLocale, locale, defaultLocale].map(largestOf)) {
    const [text, times] = [readFileSync(join(root, name), 'utf8'), []];
    for (let edit = 0; edit < EDITS / 2; edit++) {
      const before = performance.now();
      void client.type(name, `${text}\ntyped = { -term-${edit} }\n`);
      const found = await client.diagnostics(name);
      times.push(performance.now() - before);
      assert(found.some(({ message }) => message.includes(`-term-${edit} `)));
    }
    times.sort((a, b) => a - b);
    const [median, slow] = [0.5, 0.95].map((share) => times[times.length * share].toFixed());
    console.log(
      `  ${times.length} keystrokes in ${name}: median ${median} ms, 95% within ${slow} ms, then ${residentMemory(client.server.pid).toFixed()} MB`,
    );
  }
  await client.stop();
  remove();
}
