import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { folderWith } from '../../../../test/support/folders.js';
import { FRESH_APP } from '../../../../test/support/fresh-app.js';

function snapshot(root) {
  const files = readdirSync(root, { recursive: true }).filter((name) =>
    statSync(join(root, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(root, name), 'utf8')]),
  );
}

test('a fresh app is set up, each change is named, and a second run changes nothing', () => {
  const fresh = { ...FRESH_APP, 'locales/en/old.json': '{}' };
  const root = folderWith(fresh);
  const { stdout } = ftlkit(root, ['init', '--default-locale', 'pt_br']);
  const after = snapshot(root);
  for (const name of Object.keys(after).filter((key) => after[key] !== fresh[key]))
    expect(stdout).toContain(join(name));
  expect(after['next.config.ts']).toContain(
    "export default withFluent(nextConfig, { defaultLocale: 'pt-BR' });",
  );
  expect(after['locales/pt-BR/app.ftl']).toContain('hello-world');
  expect(after['app/[locale]/page.tsx']).toBe(FRESH_APP['app/page.tsx']);
  expect(after['app/[locale]/layout.tsx']).toMatch(
    /LayoutProps<'\/\[locale\]'>[^]*lang=\{locale\} dir=\{dir\} className="app"/,
  );

  expect(ftlkit(root, ['init']).stdout).toContain('Nothing was changed.');
  expect(snapshot(root)).toEqual(after);
});

test("the user's work is left as it is, with the steps that remain", () => {
  const mine = {
    'app/layout.tsx': FRESH_APP['app/layout.tsx'],
    'app/shop/page.tsx': 'mine',
    'middleware.ts': 'mine',
    'next.config.js': 'module.exports = withOther({});',
    'locales/de/app.ftl': 'mine = Mine',
  };
  const root = folderWith(mine);
  expect(ftlkit(root, ['init']).stdout).toMatch(
    /Left for you to do:\n {2}next\.config\.js .*\n {2}middleware\.ts .*\n {2}app /,
  );
  expect(snapshot(root)).toEqual(mine);
});
