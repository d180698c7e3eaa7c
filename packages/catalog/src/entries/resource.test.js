import { describe, expect, test } from 'vitest';
import { Resource } from './resource.js';

const TEXT = `### File

-brand = Acme
# Shown first.
hello   =   Hi from {-brand}, and { "-brand" } { $brand }
    .title = Old

broken {
last = { hello } {hello.title} hello`;

function edited(text, edit) {
  const resource = new Resource('app.ftl', text);
  edit(resource);
  return resource.toString();
}

test('an entry has its position, its comment and its references', () => {
  expect(new Resource('app.ftl', TEXT).entry('hello')).toMatchObject({
    file: 'app.ftl',
    line: 5,
    comment: '# Shown first.\n',
    references: ['-brand'],
  });
});

describe.each([
  ['LF', (text) => text],
  ['CRLF and a mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
])('with %s, every other character stays', (_, saved) => {
  test.each([
    ['no edit', () => {}, TEXT],
    ['add', (it) => it.add('new =\n    Two'), `${TEXT}\n\nnew =\n    Two\n`],
    [
      'replace',
      (it) => it.replace('hello', 'hello = New'),
      TEXT.replace(/hello  [^]*Old/, 'hello = New'),
    ],
    ['setKey', (it) => it.setKey('hello.title', '    .title = New'), TEXT.replace('Old', 'New')],
    ['a new attribute', (it) => it.setKey('last.alt', '    .alt = A'), `${TEXT}\n    .alt = A\n`],
    ['delete', (it) => it.delete('hello'), TEXT.replace(/# Shown[^]*Old\n/, '')],
    [
      'rename a term',
      (it) => it.rename('-brand', '-name'),
      TEXT.replace('-brand =', '-name =').replace('{-brand}', '{-name}'),
    ],
    [
      'rename a message',
      (it) => it.rename('hello', 'hi'),
      TEXT.replace('hello  ', 'hi  ').replace('{ hello } {hello.', '{ hi } {hi.'),
    ],
  ])('%s', (_name, edit, expected) => {
    expect(edited(saved(TEXT), edit)).toBe(saved(expected));
  });
});

test('an edit that cannot be made says why', () => {
  expect(() => edited(TEXT, (it) => it.delete('gone'))).toThrow('app.ftl has no entry "gone"');
  expect(() => edited(TEXT, (it) => it.rename('hello', 'last'))).toThrow('has "last" already');
});
