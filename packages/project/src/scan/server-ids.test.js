import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { createProject } from '../project.js';
import { findServerIds } from './server-ids.js';

function isPrivate(route, others = {}) {
  const ids = route.includes('ALL')
    ? "export const ALL = { mail: 'mail', other: 'other' };"
    : "export const ID = 'mail';";
  const root = folderWith({ 'ids.ts': ids, 'route.tsx': route, ...others });
  const entries = ['route.tsx', 'page.tsx'].map((name) => join(root, name));
  const { formatted, shared } = findServerIds(createProject(root, {}), (file) =>
    entries.includes(file),
  ).ids;
  return formatted.includes('mail') && !shared.includes('mail');
}
const [ONE, ALL] = ['ID', 'ALL'].map((name) => `import { ${name} } from './ids';`);

test.each([
  [`${ONE} ftl(ID)`],
  [`${ALL} ftl(ALL.mail); <Client id={ALL.other} />`],
  ["export const OWN = 'mail'; ftl(OWN)"],
  ["enum Id { Mail = 'mail' } ftl(Id.Mail)"],
  ["import data from './data.json'; ftl(data.id)", { 'data.json': '{ "id": "mail" }' }],
  ["['mail'].map((id) => ftl(id))"],
  ["import { msg } from 'ftlkit'; const SUBJECT = msg('mail'); <Ftl message={SUBJECT} />"],
  [
    "import * as intl from 'ftlkit/compat/next-intl/server'; const t = await intl.getTranslations(); t('mail')",
  ],
  [`${ALL} ftl(ALL.mail)`, { 'page.tsx': `'use client'; ${ALL} ftl(ALL.other)` }],
])('only the server has the text for %s', (route, others) => {
  expect(isPrivate(route, others)).toBe(true);
});

test.each([
  [`${ONE} ftl(ID); <Client id={ID} />`],
  [`${ALL} ftl(ALL.mail); <Client ids={ALL} />`],
  [`${ONE} const id = ID; ftl(id); send(id)`],
  [`${ONE} ftl(ID)`, { 'page.tsx': `${ONE} <Client id={ID} />` }],
  [`${ONE} ftl(ID)`, { 'page.tsx': `'use client'; ${ONE} ftl(ID)` }],
  [`${ONE} ftl(ID)`, { 'page.tsx': "<Client id={(await import('./ids')).ID} />" }],
  [
    "export const OWN = 'mail'; ftl(OWN)",
    { 'page.tsx': "import { OWN } from './route'; <Client id={OWN} />" },
  ],
  ["const NAV = ['mail']; <Client ids={NAV.filter((id) => ftl.has(id))} />"],
  [
    "import { msg } from 'ftlkit'; const SUBJECT = msg('mail'); ftl.message(SUBJECT); <Client message={SUBJECT} />",
  ],
])('the browser may need the text for %s, with %j', (route, others) => {
  expect(isPrivate(route, others)).toBe(false);
});
