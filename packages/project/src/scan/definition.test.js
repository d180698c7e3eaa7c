import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { createProject } from '../project.js';
import { boundOf } from './bound.js';
import { moduleOf } from './code-module.js';
import { constantOf, UNKNOWN } from './constant.js';
import { factsOfFile } from './module-facts.js';
import { positionIn } from './position.js';
import { createResolver } from './resolver.js';

const OTHERS = {
  'ids.ts': `export const SUBJECT = 'subject';
export const IDS = { mail: { body: 'body' } } as const;
export enum Kind { One = 'one' }
export const FROM_ENV = process.env.ID;
export let late = 'early';
late = pick();
export const GROWN = ['a'];
GROWN.push(more);`,
  'barrel.ts': "export * from './ids'; export { SUBJECT as TITLE } from './ids';",
  'data.json': '{ "id": "from-json" }',
  'i18n.ts': "export { getTranslations as getT } from 'ftlkit/compat/next-intl/server';",
};
const IMPORTS = `import { SUBJECT, IDS, Kind, FROM_ENV, late, GROWN } from './ids';
import { TITLE } from './barrel'; import * as all from './barrel'; import data, { id as field } from './data.json';`;

function appWith(code) {
  const root = folderWith({ ...OTHERS, 'app.tsx': `${IMPORTS}\n${code}` });
  return { file: join(root, 'app.tsx'), resolver: createResolver(createProject(root, {})) };
}
const lineOf = (place) =>
  place &&
  `${basename(place.file)}:${positionIn(readFileSync(place.file, 'utf8'), place.offset).line}`;

/** What the reader of constants and the reader of ids say of the argument of the last call. */
function answersFor(code) {
  const { file, resolver } = appWith(code);
  const module = moduleOf(file);
  const call = module.places.findLast(({ node }) => node.callee?.name === 'ftl').node;
  const unknowns = [];
  const onUnknown = (place) => unknowns.push(place);
  const value = constantOf(call.arguments[0], { module, resolver, side: 'server', onUnknown });
  const bound = boundOf(factsOfFile(file).uses.at(-1), file, resolver, 'server');
  return { value, bound, places: [unknowns[0], bound.unknown].map(lineOf) };
}

test.each([
  ['ftl(SUBJECT)', 'subject'],
  ['ftl(TITLE)', 'subject'],
  ['ftl(all.IDS.mail.body)', 'body'],
  ['const { mail: { body } } = IDS; ftl(body)', 'body'],
  ['ftl(Kind.One)', 'one'],
  ['ftl(data.id)', 'from-json'],
  ['ftl(field)', 'from-json'],
  ["let id = 'never-changed'; ftl(id)", 'never-changed'],
  ["const id = 'outer'; function f() { const id = 'inner'; ftl(id); }", 'inner'],
])('%s is "%s", as a constant and as an id', (code, id) => {
  expect(answersFor(code)).toMatchObject({ value: id, bound: { patterns: [id], isOpen: false } });
});

test.each([
  ['ftl(FROM_ENV)', 'ids.ts:4'],
  ['ftl(late)', 'ids.ts:6'],
  ['ftl(GROWN[1])', 'ids.ts:8'],
  ['function f(SUBJECT) { ftl(SUBJECT); }', 'app.tsx:3'],
])('%s is unknown, because of %s', (code, line) => {
  expect(answersFor(code)).toMatchObject({
    value: UNKNOWN,
    bound: { isOpen: true },
    places: [line, line],
  });
});

test.each([
  ["ftl.rich('a'); ftl.attrs('b'); <Ftl id='c' />", 'a b c'],
  ["import { msg as named } from 'ftlkit'; named('a'); msg('b')", 'a'],
  [
    "import { getT } from './i18n'; const t = await getT('Mail'); t('a'); t.rich(SUBJECT)",
    'Mail-a Mail-subject',
  ],
  ["import { getT } from './i18n'; (await getT('Mail'))('a')", 'Mail-a'],
  ["import { useTranslation } from 'other'; const t = useTranslation(); t('a')", ''],
  ["l10n.getString('a'); <Localized id='b' />; params.getString('c')", 'a b'],
])('%s names "%s"', (code, ids) => {
  const { file, resolver } = appWith(code);
  const named = factsOfFile(file).uses.flatMap(
    (use) => boundOf(use, file, resolver, 'server').patterns,
  );
  expect(named.join(' ')).toBe(ids);
});
