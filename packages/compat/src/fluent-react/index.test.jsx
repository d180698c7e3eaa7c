// @vitest-environment jsdom
import { FluentBundle, FluentResource } from '@fluent/bundle';
import * as theirs from '@fluent/react';
import { cleanup, render } from '@testing-library/react';
import * as ours from 'ftlkit/compat/fluent-react';
import { FluentProvider } from 'ftlkit/react';
import { afterEach, expect, test } from 'vitest';
import { assemblyWith } from '../../../../test/support/folders.js';

afterEach(cleanup);

const FTL = `hello = Hello, { $name }!
terms = Read <a>the terms</a> &amp; <other>more</other><br/>
empty = See <a></a>
search =
    .placeholder = Find { $name }
    .title = Not allowed
save = Save
    .title = Saves it`;
const assembly = () => assemblyWith({ 'en/a.ftl': FTL }, { defaultLocale: 'en' });
const vars = { name: 'Ada' };
const quiet = () => {};

function* bundles() {
  const bundle = new FluentBundle('en', { useIsolating: false });
  bundle.addResource(new FluentResource(FTL));
  yield bundle;
}

const htmlOf = (node) => render(node).container.innerHTML;

test.each([
  ['hello', <p key="k">Old</p>, { vars }],
  ['terms', <p key="k" />, { elems: { a: <a href="/t" />, br: <br /> } }],
  ['search', <input key="k" />, { vars, attrs: { placeholder: true, title: false } }],
  ['search', <b key="k">Kept</b>, { attrs: { title: true } }],
  ['save', <button key="k" title="Old" />, { attrs: { title: true, value: true } }],
  ['empty', <p key="k" />, { elems: { a: <a href="/t">Old</a> } }],
  ['save', <area key="k" />, { attrs: { title: true } }],
  ['unknown', <p key="k">Kept</p>, {}],
])('%s is rendered as by @fluent/react', (id, child, options) => {
  const l10n = new theirs.ReactLocalization(bundles(), undefined, quiet);
  const expected = htmlOf(l10n.getElement(child, id, options));
  expect(
    htmlOf(
      <FluentProvider bundle={assembly().app.serialize('en')} onError={quiet}>
        <ours.Localized id={id} {...options}>
          {child}
        </ours.Localized>
      </FluentProvider>,
    ),
  ).toBe(expected);
  const own = new ours.ReactLocalization(bundles(), undefined, quiet);
  expect(htmlOf(own.getElement(child, id, options))).toBe(expected);
});

test.each([
  [['hello', vars]],
  [['unknown']],
  [['unknown', null, 'Fallback']],
  [['search', vars, 'Fallback']],
  [['constructor']],
])('getString(%j) gives the text of @fluent/react', (values) => {
  const expected = new theirs.ReactLocalization(bundles(), null, quiet).getString(...values);
  const Shown = ours.withLocalization(({ getString }) => getString(...values));
  expect(
    htmlOf(
      <FluentProvider bundle={assembly().app.serialize('en')} onError={quiet}>
        <Shown />
      </FluentProvider>,
    ),
  ).toBe(expected);
  expect(new ours.ReactLocalization(bundles(), null, quiet).getString(...values)).toBe(expected);
});

test("the hook's l10n has a bundle that answers as @fluent/react's does", () => {
  const read = (l10n) => {
    const bundle = l10n.getBundle('search');
    return JSON.stringify([
      [...l10n.bundles][0].locales,
      l10n.areBundlesEmpty(),
      l10n.getBundle('unknown'),
      bundle.getMessage('search').value,
      bundle.formatPattern(bundle.getMessage('search').attributes.placeholder, vars),
      bundle.formatPattern(bundle.getMessage('hello').value, vars),
    ]);
  };
  const Shown = () => read(ours.useLocalization().l10n);
  expect(
    htmlOf(
      <FluentProvider bundle={assembly().app.serialize('en')}>
        <Shown />
      </FluentProvider>,
    ),
  ).toBe(read(new theirs.ReactLocalization(bundles(), null, quiet)));
});

test('<Localized> with two children throws', () => {
  expect(() =>
    render(
      <FluentProvider bundle={assembly().app.serialize('en')}>
        <ours.Localized id="save">
          <b />
          <i />
        </ours.Localized>
      </FluentProvider>,
    ),
  ).toThrow('<Localized id="save"> takes one child, and has 2.');
});

test('a provider with no load reports a locale that is not in effect', () => {
  const errors = [];
  render(
    <FluentProvider bundle={assembly().app.serialize('en')} onError={(e) => errors.push(e.message)}>
      <ours.LocalizationProvider locale="en" />
      <ours.LocalizationProvider locale="de" />
    </FluentProvider>,
  );
  expect(errors).toEqual([expect.stringContaining('locale="de"')]);
});
