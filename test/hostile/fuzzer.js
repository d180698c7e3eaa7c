// A seeded mutator over the real loader and the native bundle. It throws on a panic, on a broken
// entry that costs another, and on any difference between the two engines.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFtl } from 'ftlkit';
import { FluentBundle } from 'ftlkit/native';
import { loadAssemblySync } from 'ftlkit/node';
import { repository, scratchFolder, writeFiles } from '../support/files.js';
import { randomFrom } from '../support/random.js';

const cases = JSON.parse(readFileSync(join(repository, 'test/cases/format.json'), 'utf8'));
const SEEDS = cases.flatMap(({ files }) => Object.values(files));
const TOKENS = [
  ...'{}()[]*"\\$-.,:=# \n\t\r0é😀\u00a0\ufeff\u2068',
  ...'->|\\u|\\U00|\n .a = |\n *[o] |{ m }|{ -t(a: -1) }|\n-t = |\nm = |F(|{{|}}'.split('|'),
  ...'NUMBER(|DATETIME(|$n|: -0.0|\r\n|\n  |{ -t.a ->\n|\n<<<<<<<|{ m.a }|{ "" }'.split('|'),
];

export function mutant(random) {
  const pick = (list) => list[random(list.length)];
  let text = pick(SEEDS) + pick(SEEDS);
  for (let edits = 1 + random(5); edits > 0; edits--) {
    const [at, other] = [random(text.length + 1), pick(SEEDS)];
    const from = random(other.length);
    const insertion = pick([
      '',
      pick(TOKENS),
      pick(TOKENS),
      pick(TOKENS).repeat(random(120)),
      other.slice(from, from + random(30)),
    ]);
    text = text.slice(0, at) + insertion + text.slice(at + pick([0, 0, 1, random(8)]));
  }
  return `${text.toWellFormed()}\nsentinel = intact\n`;
}

export function checkSource(source, dir, bytes = Buffer.from(source)) {
  const app = loadAssemblySync({ dir: writeFiles(dir, { 'en/a.ftl': source, 'de/a.ftl': bytes }) });
  const onError = () => {};
  const [english, german] = ['en', 'de'].map((name) =>
    JSON.parse(JSON.stringify(app.serialize(name))),
  );
  const functions = {
    F: (values, named) => JSON.stringify([values.map(String), Object.entries(named).toSorted()]),
  };
  const native = new FluentBundle('en');
  native.addFunction('F', functions.F);
  native.addResource(source);
  const ftl = createFtl(english, { onError, functions });
  assert.equal(ftl('sentinel'), 'intact');

  const args = { n: 1, d: new Date(0), name: 'a', k: 'a' };
  for (const id of Object.keys(english.messages).filter((key) => !key.startsWith('<'))) {
    const errors = [];
    const [text] = native.formatMany([{ id, args }], errors);
    if (!errors.some(({ code }) => code === 'limit')) assert.equal(text, ftl(id, args), id);
  }
  for (const id of Object.keys(german.messages)) createFtl(german, { onError })(id, args);
}

/** Runs while `goesOn(round)`, and returns the number of rounds. */
export function fuzz(seed, goesOn) {
  const random = randomFrom(seed);
  const [dir, remove] = scratchFolder();
  let round = 0;
  for (; goesOn(round); round++) {
    const source = mutant(random);
    const bytes = Buffer.from(
      random(4) ? mutant(random) : `\ufeff${source}`,
      random(4) ? 'utf8' : 'utf16le',
    );
    if (!random(4)) bytes[random(bytes.length)] = random(256);
    try {
      checkSource(source, dir, bytes);
    } catch (cause) {
      throw new Error(`Seed ${seed}, round ${round}, kept in ${dir}: ${JSON.stringify(source)}`, {
        cause,
      });
    }
  }
  remove();
  return round;
}
