// The command's own share of a long run: the model answers at once.
import assert from 'node:assert/strict';
import { scratchFolder } from '../../test/support/files.js';
import { measureCommand } from '../command.js';

const CONFIG = `const translated = ([id, entry]) => [id, entry.replace('Some words', 'Einige Worte')];
export default { translate: { run: async ({ entries }) => {
  await new Promise(setImmediate);
  return Object.fromEntries(Object.entries(entries).map(translated));
} } };`;

export function translate() {
  const entries = Array.from(
    { length: 10_000 },
    (_, at) =>
      `# A comment.\nmessage-${at} = Some words for <b>{ $name }</b> from { -brand }, number ${at}\n`,
  );
  const [root, remove] = scratchFolder({
    'fluent.config.mjs': CONFIG,
    'locales/en/app.ftl': `-brand = Acme\n${entries.join('')}`,
  });
  const { time, memory, said } = measureCommand('translate', '--locale', 'de', '--root', root);
  remove();
  assert.match(said, /Wrote 10,001 translations/);
  console.log(`\ntranslate, 10,000 messages: ${time.toFixed()} ms, ${memory.toFixed()} MB`);
}
