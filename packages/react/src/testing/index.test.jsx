// @vitest-environment jsdom
import { join } from 'node:path';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Ftl, useFtl } from 'ftlkit/react';
import { TestFluentProvider } from 'ftlkit/testing';
import { afterEach, expect, test } from 'vitest';
import { repository } from '../../../../test/support/files.js';

afterEach(cleanup);

const dir = join(repository, 'apps/demo/locales');
const textOf = (props, node) =>
  render(<TestFluentProvider {...props}>{node}</TestFluentProvider>).container.textContent;

test('inline FTL may be indented like the test, and has no isolation marks', () => {
  const ftl = `
    files = { $n ->
        [one] eine Datei
       *[other] { $n } Dateien
    } hier
  `;
  expect(textOf({ ftl, locale: 'de' }, <Ftl id="files" vars={{ n: 1000 }} />)).toBe(
    '1.000 Dateien hier',
  );
});

test("the app's folder is read, under any inline FTL, and setLocale switches", async () => {
  const Switch = () => (
    <button onClick={useFtl().setLocale.bind(null, 'de')}>{useFtl().ftl('extra')}</button>
  );
  const node = [<Ftl key="a" id="hello-world" />, <Switch key="b" />];
  expect(textOf({ dir, locale: 'pl', ftl: 'extra = !' }, node)).toBe('Witaj, świecie!!');
  fireEvent.click(screen.getByRole('button'));
  expect(await screen.findByText('Hallo, Welt!')).toBeDefined();
});

test.each([
  [{ ftl: 'a = A' }, /unknown-message m/],
  [{ ftl: 'm = { $name }' }, /missing-variable \$name/],
  [{ ftl: '\nm = {' }, /line 2: This "\{" is never closed/],
  [{ dir, locale: 'xx' }, /has no locale "xx"/],
])('%j fails the test', (props, message) => {
  expect(() => textOf(props, <Ftl id="m" />)).toThrow(message);
});
