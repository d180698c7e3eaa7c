// What the ledger adds to `check`, and the first `sync` of a long history.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../test/support/files.js';
import { committed } from '../../test/support/shop-app.js';
import { measureCommand } from '../command.js';
import { interleave, reportRatio } from '../harness.js';

const [MESSAGES, COMMITS] = [2000, 2000];
const LOCALES =
  `en de fr es it pt nl pl cs sk sl hr sr bg ro hu el tr ru uk be lt lv et fi sv da nb is ga cy eu ca gl
  ar he fa hi bn ta te th vi id ms ja ko zh sw ka`.split(/\s+/);

/** Each commit rewords five messages all over one locale's only file. Every tenth is to the source. */
function writeHistory(root) {
  const texts = LOCALES.map((locale) =>
    Array.from(
      { length: MESSAGES },
      (_, at) => `message-${at} = Some text in ${locale} for { $name }, number ${at}\n`,
    ),
  );
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const file = (index) =>
    `M 100644 inline locales/${LOCALES[index]}/app.ftl\n${data(texts[index].join(''))}`;
  const commit = (number, files) =>
    Buffer.from(
      `commit refs/heads/main\ncommitter test <test@example.com> ${1e9 + number} +0000\n${data('Change')}${files.map(file).join('')}`,
    );
  const stream = [commit(0, [...LOCALES.keys()])];
  for (let number = 1; number < COMMITS; number++) {
    const index = number % 10 ? 1 + (number % (LOCALES.length - 1)) : 0;
    for (let turn = 0; turn < 5; turn++) {
      const at = (number * 37 + turn * 401) % MESSAGES;
      texts[index][at] = `message-${at} = Wording ${number} for { $name }\n`;
    }
    stream.push(commit(number, [index]));
  }
  const git = (args, input) => execFileSync('git', args, { cwd: root, input, stdio: 'pipe' });
  git(['init', '--initial-branch=main']);
  git(['fast-import'], Buffer.concat(stream));
  git(['reset', '--hard']);
}

export async function ledger({ dir, defaultLocale }) {
  const folders = { without: scratchFolder(), with: scratchFolder(), history: scratchFolder() };
  const [[plain], [recorded], [long]] = Object.values(folders);
  const run = (command, root) =>
    measureCommand(command, '--root', root, '--default-locale', defaultLocale);
  for (const root of [plain, recorded]) {
    cpSync(dir, join(root, 'locales'), { recursive: true });
    committed(root);
  }
  assert.match(run('sync', recorded).said, /The ledger has/);
  const times = await interleave({ plain, recorded }, 11, (root) => run('check', root).time);
  console.log('\nThe ledger');
  reportRatio('check with it, beside check without', times.recorded, times.plain);

  writeHistory(long);
  const { time, memory, said } = measureCommand('sync', '--root', long);
  assert.match(said, /98,000 translations, of which [\d,]{5,} are stale/);
  console.log(
    `  the first sync of 50 locales, 2,000 messages and 2,000 commits: ${time.toFixed()} ms, ${memory.toFixed()} MB`,
  );
  for (const [, remove] of Object.values(folders)) remove();
}
