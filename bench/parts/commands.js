// The commands that have a budget, each from the start of a fresh process.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ftlkit } from '../../test/support/command.js';
import { writeFiles } from '../../test/support/files.js';
import { generateCatalog } from '../catalog.js';
import { measure, measureCommand } from '../command.js';
import { interleave, mapValues, median, report, scratch } from '../harness.js';

const component = (index) => `import { Link } from './link';

export function Card${index}({ user, count }) {
  return (
    <section className="card" aria-label="Card number ${index}">
      <h2>Welcome back to part ${index}</h2>
      <p>
        Hello {user.name}, you have {count} items. Read <Link href="/terms">the terms</Link> first.
      </p>
      <input placeholder="Search in part ${index}" />
      {count > 1 ? <button>Remove all</button> : <em>Nothing to remove</em>}
    </section>
  );
}
`;

// The folder lies in the checkout, so it finds the checkout's next-intl.
const ON_NEXT_INTL = {
  'next.config.mjs': "import intl from 'next-intl/plugin';\nexport default intl()({});",
};

function generatedIcu() {
  const dir = generateCatalog(scratch('commands/big'), { locales: 36, messages: 3700 });
  assert.equal(
    ftlkit(scratch(), ['export', '--dir', dir, '--out', scratch('commands/icu')]).status,
    0,
  );
  return scratch('commands/icu');
}

export async function commands({ dir, defaultLocale, icu }) {
  const root = scratch('commands/app');
  const afresh = (files = {}) => {
    rmSync(root, { recursive: true, force: true });
    return writeFiles(root, { 'package.json': '{}', ...files });
  };
  const from = icu ? resolve(icu) : generatedIcu();
  const sources = Object.fromEntries(
    Array.from({ length: 500 }, (_, at) => [`src/card-${at}.tsx`, component(at)]),
  );
  const writers = await interleave(
    {
      import: () => measureCommand('import', from, '--root', afresh()),
      'migrate, with its comparison': () => {
        cpSync(from, join(afresh(ON_NEXT_INTL), 'messages'), { recursive: true });
        return measureCommand('migrate', '--force', '--root', root);
      },
      'extract, 500 files': () => measureCommand('extract', '--root', afresh(sources)),
    },
    3,
    (run) => run(),
  );
  assert.match(writers['extract, 500 files'][0].said, /3,000 new messages/);
  assert.match(writers['migrate, with its comparison'][0].said, /comparisons with next-intl/);
  const of = (samples, field) =>
    mapValues(samples, (runs) => median(runs.map((run) => run[field])));
  for (const [name, time] of Object.entries(of(writers, 'time')))
    console.log(`\n${name}: ${time.toFixed()} ms, ${of(writers, 'memory')[name].toFixed()} MB`);

  cpSync(dir, join(afresh(), 'locales'), { recursive: true });
  const options = JSON.stringify({ dir, defaultLocale });
  const readers = await interleave(
    {
      loadAssembly: () => measure(`await (await import('ftlkit/node')).loadAssembly(${options})`),
      check: () => measureCommand('check', '--root', root, '--default-locale', defaultLocale),
    },
    9,
    (run) => run(),
  );
  report('check, beside loading the same catalog', 'ms', of(readers, 'time'));
}
