// Keeps the reference complete. `npx vitest run reference -u` writes its two generated pages anew.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { RULES } from '@ftlkit/catalog';
import { checker, exportsOf, PUBLIC } from './support/api.js';
import { ftlkit } from './support/command.js';
import { readPage } from './support/docs.js';

const GENERATED = '<!-- test/reference.test.js writes this page. -->';

const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** A constant is shown as the function that it is, and anything else as it is declared. */
function signatureOf(name, symbol) {
  const isValue = symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
  const calls = isValue ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const start = name === 'default' ? 'export default function ' : `function ${name}`;
  const lines = calls.length
    ? calls.map((call) => start + checker.signatureToString(call, undefined, flags))
    : symbol.declarations.map((node) => node.getText().replace(/^(export )?(declare )?/, ''));
  return lines.join('\n').replace(/^ *#private;\n|import\("[^"]*"\)\./gm, '');
}

const entryPoints = PUBLIC.map(([path, entry]) => ({
  name: `ftlkit${path.slice(1)}`,
  exports: exportsOf(entry.import),
}));

test('the page on the API has every export, with its signature', async () => {
  const sections = entryPoints.flatMap((entry) => [
    `## \`${entry.name}\``,
    ...entry.exports.flatMap(({ name, symbol }) => [
      `### \`${name}\``,
      commentOf(symbol),
      `\`\`\`typescript\n${signatureOf(name, symbol)}\n\`\`\``,
    ]),
  ]);
  const introduction = `This page lists every export of every entry point. The guides show them in use. The entry points under \`ftlkit/compat\` have the names of next-intl and @fluent/react, and the guides to migrating from [next-intl](../guides/from-next-intl.md) and from [@fluent/react](../guides/from-fluent-react.md) say where they differ.`;
  await expect(
    `${['# API', GENERATED, introduction, ...sections].filter(Boolean).join('\n\n')}\n`,
  ).toMatchFileSnapshot('../docs/reference/api.md');
});

test("each of ftlkit's own exports says what it is for", () => {
  const silent = entryPoints
    .filter(({ name }) => !name.includes('/compat/'))
    .flatMap((entry) => entry.exports.filter(({ symbol }) => !commentOf(symbol)))
    .map(({ name }) => name);
  expect(silent).toEqual([]);
});

test('the page on commands has the help of every command', async () => {
  const names = ftlkit('.', ['--help']).stdout.match(/(?<=^ {2})\w+/gm);
  const sections = names.map(
    (name) => `## \`${name}\`\n\n\`\`\`text\n${ftlkit('.', [name, '--help']).stdout}\`\`\`\n`,
  );
  const [introduction] = readPage('docs/reference/commands.md').split('<!--');
  await expect(
    `${introduction}<!-- test/reference.test.js writes the rest of this page. -->\n\n${sections.join('\n')}`,
  ).toMatchFileSnapshot('../docs/reference/commands.md');
});

const namedIn = (...pages) =>
  pages.flatMap((name) =>
    readPage(`docs/reference/${name}.md`).match(/(?<=^\|[^|]*`)[\w.-]+(?=`)/gm),
  );

test('every rule has a row', () => {
  expect(namedIn('rules', 'errors')).toEqual(expect.arrayContaining(Object.keys(RULES)));
});

test('every option has a row', () => {
  const groups = ['routing', 'client', 'check', 'extract', 'translate'];
  const options = entryPoints
    .flatMap((entry) => entry.exports)
    .filter(({ name }) => /^(FluentConfig|FluentViteOptions|AssemblyOptions)$/.test(name))
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .flatMap((option) =>
      groups.includes(option.name)
        ? checker
            .getTypeOfSymbol(option)
            .getNonNullableType()
            .getProperties()
            .map(({ name }) => `${option.name}.${name}`)
        : option.name,
    );
  expect(options).toContain('routing.sharedCache');
  const named = namedIn('configuration');
  expect(options.filter((name) => !named.includes(name))).toEqual([]);
});
