import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { repository } from '../../../test/support/files.js';
import { folderWith } from '../../../test/support/folders.js';
import { mustRun } from '../../../test/support/next.js';

const require = createRequire(import.meta.url);

test('the packed extension has every file that its manifest names', () => {
  const file = join(folderWith({}), 'out.vsix');
  mustRun(process.execPath, ['scripts/pack-vscode.js', file], repository);
  const files = unzipSync(readFileSync(file));
  const { main, contributes } = JSON.parse(strFromU8(files['extension/package.json']));
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration];
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      'extension.vsixmanifest',
      ...named.map((name) => `extension${name.slice(1)}`),
    ]),
  );
});

test("VS Code's tokenizer tells text from syntax, and recovers after an open brace", async () => {
  const [oniguruma, { Registry }] = [require('vscode-oniguruma'), require('vscode-textmate')];
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const grammar = await new Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require('./fluent.tmLanguage.json'),
  }).loadGrammar('source.fluent');
  const text = `# Note
items = [a] $b { NUMBER($n, style: "}") ->
    [one] One "thing" { -brand }
   *[other] <b>Many</b>
} end
    .title = { open
-next = Text`;
  let state;
  const coloured = text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => !/^(source|meta|punctuation|keyword)/.test(scopes.at(-1)))
      .map(({ startIndex, endIndex, scopes }) =>
        [line.slice(startIndex, endIndex), scopes.at(-1).split('.').at(-2)].join(' '),
      );
  });
  expect(coloured).toEqual([
    '# Note number-sign',
    'items message',
    'NUMBER function',
    '$n other',
    'style parameter',
    '"}" double',
    '[one] variant',
    '-brand term',
    '[other] variant',
    '<b> tag',
    '</b> tag',
    '.title attribute-name',
    'open message',
    '-next term',
  ]);
});
