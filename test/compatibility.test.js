// Guards the two promises: programs keep working, and stored bundles keep loading.
// Add to these snapshots; never take from them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFtl } from 'ftlkit';
import { FluentProvider, Ftl } from 'ftlkit/react';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checker, exportsOf, PUBLIC } from './support/api.js';
import { ftlkit } from './support/command.js';
import { repository } from './support/files.js';

/** The export, with its parameters or its own members. */
function describeExport({ name, symbol }) {
  const isOurs = (member) =>
    member.declarations?.some((node) => node.getSourceFile().fileName.includes('/dist/esm/'));
  if (symbol.flags & ts.SymbolFlags.Type) {
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
    const names = members.map((member) => member.name).filter((member) => !member.startsWith('#'));
    return `${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type'} ${name} { ${names.toSorted().join(', ')} }`;
  }
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const parameters = signatures.map(
    (signature) => `(${signature.parameters.map((parameter) => parameter.name).join(', ')})`,
  );
  return name + [...new Set(parameters)].join(' | ').replaceAll('__0', 'options');
}

test('the exports and the commands are those that were promised', async () => {
  const modules = PUBLIC.map(([path, entry]) => [
    `ftlkit${path.slice(1)}`,
    ...exportsOf(entry.import).map(describeExport),
  ]);
  const commands = [
    'init',
    'check',
    'stats',
    'types',
    'compile',
    'migrate',
    'extract',
    'export',
    'import',
    'translate',
    'sync',
    'accept',
    'rename',
    'prune',
    'find',
    'lsp',
  ].map((name) => [
    `ftlkit ${name}`,
    ...ftlkit('.', [name, '--help']).stdout.match(/(?<=^ {2})[\w-]+/gm),
  ]);
  const text = [...modules, ...commands].map((lines) => `${lines.join('\n  ')}\n`).join('');
  await expect(text).toMatchFileSnapshot('cases/api.txt');
});

test.each(PUBLIC.filter(([, entry]) => entry['react-server']))(
  '%s exports the same values to Server Components',
  (_, entry) => {
    const values = (path) =>
      exportsOf(path)
        .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value)
        .map(({ name }) => name);
    expect(values(entry['react-server'])).toEqual(values(entry.import));
  },
);

test('a stored bundle of format version 1 gives the texts that it always gave', () => {
  const bundle = JSON.parse(readFileSync(join(repository, 'test/cases/bundle-v1.json'), 'utf8'));
  const errors = [];
  const ftl = createFtl(bundle, {
    functions: { JOIN: (values, { by }) => values.join(by) },
    onError: ({ code }) => errors.push(code),
  });
  const vars = { name: 'Ana', n: 1234.5, d: new Date('2026-03-01T23:30Z') };
  const ids = Object.keys(bundle.messages).filter((id) => !id.startsWith('<'));
  expect(Object.fromEntries(ids.map((id) => [id, ftl(id, vars)]))).toEqual({
    plain: 'Halló',
    'plain.title': 'Titill',
    variable: 'Hæ, \u2068Ana\u2069',
    select: '1.234,5',
    optional: 'hann',
    literals: '\u20681,50\u2069 \u2068-0\u2069',
    options: '1234,5',
    date: '2',
    custom: 'a+Halló',
    unresolved: '{-gone} {$missing}',
    entity: '<b>a&hellip;</b>',
    fallback: '1,234.5',
  });
  expect([ftl('select', { n: 0 }), ftl('select', { n: 21 }), errors]).toEqual([
    'ekkert',
    'eitt',
    ['unknown-reference'],
  ]);
  expect(
    renderToStaticMarkup(
      createElement(FluentProvider, { bundle }, createElement(Ftl, { id: 'entity' })),
    ),
  ).toBe('<b>a…</b>');
});
