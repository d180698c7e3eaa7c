import { spawn } from 'node:child_process';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { ftlkit } from '../../../test/support/command.js';
import { repository } from '../../../test/support/files.js';
import { folderWith } from '../../../test/support/folders.js';
import { asTypeScriptProject } from '../../../test/support/typescript.js';

const CODE = `import { useTranslations } from 'ftlkit/compat/next-intl';
import { Ftl, useFtl } from 'ftlkit/react';
type Tab = 'hello' | 'other';
export const tab: Tab = 'hello';
export function Page() {
  const { ftl } = useFtl();
  const t = useTranslations('Cart');
  return ['😀', ftl('hello'), <Ftl id="login.title" />, t('title')];
}
`;

test('in a real tsserver, an id leads to its entry, and a rename never does half', async () => {
  const root = folderWith({
    'package.json': '{}',
    'locales/en/my app.ftl':
      '# A greeting.\nhello = Hello 😀\nlogin = In\n    .title = Go\nCart-title = Cart\n',
    'locales/de/my app.ftl': 'hello = Hallo\nlogin = Rein\n',
    'locales/fr/my app.ftl': 'Cart-title = Panier\n',
    'use.tsx': '',
  });
  asTypeScriptProject(root, { plugins: [{ name: 'ftlkit/editor' }] });
  ftlkit(root, ['types']);
  const tsserver = join(repository, 'node_modules/typescript/lib/tsserver.js');
  const server = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition']);
  onTestFinished(() => void server.kill());
  const replies = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  const send = (command, more) =>
    server.stdin.write(
      `${JSON.stringify({ seq: 0, type: 'request', command, arguments: { file: join(root, 'use.tsx'), ...more } })}\n`,
    );
  async function ask(command, place) {
    const lines = CODE.slice(0, CODE.indexOf(place.replace('‸', '')) + place.indexOf('‸')).split(
      '\n',
    );
    send(command, { line: lines.length, offset: lines.at(-1).length + 1 });
    for (;;) {
      const { value } = await replies.next();
      if (value.includes(`"command":"${command}"`)) return JSON.parse(value).body;
    }
  }
  const definition = async (place) =>
    (await ask('definitionAndBoundSpan', place)).definitions.map(
      ({ file, start, end }) =>
        `${relative(root, file)}:${start.line}:${start.offset}-${end.offset}`,
    );
  const source = join('locales/en/my app.ftl');

  // The code is not saved.
  send('open', { fileContent: CODE });
  expect(await definition("ftl('h‸ello')")).toEqual([`${source}:2:1-6`]);
  expect(await definition('login.t‸itle')).toEqual([`${source}:4:5-11`]);
  expect(await definition("t('t‸itle')")).toEqual([`${source}:5:1-11`]);
  expect(await definition('tab: T‸ab')).toEqual(['use.tsx:3:6-9']);

  const hover = async (place) => (await ask('quickinfo', place)).documentation;
  expect(await hover("ftl('h‸ello')")).toMatch(/Hello 😀[^]*A greeting[^]*Missing in fr\./);
  expect(await hover('login.t‸itle')).toContain('Missing in de, fr.');
  expect(await hover("t('t‸itle')")).toContain('Missing in de.');

  for (const [place, id] of [
    ["ftl('h‸ello')", 'hello'],
    ['login.t‸itle', 'login'],
    ["t('t‸itle')", 'Cart-title'],
  ]) {
    const { info, locs } = await ask('rename', place);
    expect([info.canRename, locs]).toEqual([false, []]);
    expect(info.localizedErrorMessage).toContain(`npx ftlkit rename ${id} NEW-ID`);
  }
  // A string that is only spelled like an id is TypeScript's business.
  const { locs } = await ask('rename', "Tab = 'h‸ello';");
  expect(locs.map(({ file, locs: places }) => [relative(root, file), places.length])).toEqual([
    ['use.tsx', 2],
  ]);
});
