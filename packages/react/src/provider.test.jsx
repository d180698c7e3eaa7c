// @vitest-environment jsdom
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { FluentProvider, Ftl, useFtl } from 'ftlkit/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { assemblyWith } from '../../../test/support/folders.js';
import { runModule } from '../../../test/support/run-module.js';

afterEach(cleanup);

function bundles() {
  const files = {
    'en/a.ftl': 'hi = Hi\nbye = Bye\nday = { DATETIME($d, day: "numeric") }\nloud = { UP("a") }',
    'de/a.ftl': 'hi = Hallo\nbye = Tschüss',
    'ar/a.ftl': 'hi = مرحبا',
  };
  const { app } = assemblyWith(files);
  return (locale, ids) => app.serialize(locale, { ids });
}

const textOf = (tree) => render(<StrictMode>{tree}</StrictMode>).container.textContent;

function hookIn(propsOf) {
  const wrapper = ({ children }) => (
    <StrictMode>
      <FluentProvider {...propsOf()}>{children}</FluentProvider>
    </StrictMode>
  );
  return renderHook(() => useFtl(), { wrapper });
}

test('useFtl gives the locale, its direction and the others', () => {
  const bundle = bundles()('ar');
  const { result } = hookIn(() => ({ bundle }));
  expect(result.current).toMatchObject({ locale: 'ar', dir: 'rtl', locales: ['ar', 'de', 'en'] });
  expect(result.current.ftl('hi')).toBe('مرحبا');
});

test('a missing provider, or one without a bundle, says what to do', () => {
  expect(() => render(<Ftl id="hi" />)).toThrow(/<FluentProvider>/);
  expect(() =>
    render(
      <FluentProvider>
        <Ftl id="hi" />
      </FluentProvider>,
    ),
  ).toThrow(/with a default bundle/);
  expect(() => render(<FluentProvider locale="de" />)).toThrow(/give it a bundle/);
});

test('ftl keeps its identity until the messages change, also with inline callbacks', () => {
  const bundleOf = bundles();
  let bundle = bundleOf('en');
  const { result, rerender } = hookIn(() => ({ bundle, onError() {}, load: async () => bundle }));
  const first = result.current;
  rerender();
  expect(result.current).toBe(first);
  bundle = bundleOf('de');
  rerender();
  expect([result.current.ftl === first.ftl, result.current.ftl('hi')]).toEqual([false, 'Hallo']);
});

describe('setLocale', () => {
  function switcher() {
    const bundleOf = bundles();
    const pending = {};
    const load = (locale) =>
      new Promise(
        (resolve, reject) =>
          (pending[locale] = { arrive: (given = bundleOf(locale)) => resolve(given), reject }),
      );
    const props = { bundle: bundleOf('en'), load };
    return { ...hookIn(() => props), pending, props, bundleOf };
  }

  test('loads first, and the last of several switches wins', async () => {
    const { result, pending } = switcher();
    const switches = ['de', 'ar'].map((locale) => result.current.setLocale(locale));
    expect(result.current.locale).toBe('en');
    await act(() => (pending.ar.arrive(), switches[1]));
    await act(() => (pending.de.arrive(), switches[0]));
    expect(result.current.locale).toBe('ar');
  });

  test('keeps the language, and tells the caller, if the load fails or gives no bundle', async () => {
    const { result, pending } = switcher();
    const offline = result.current.setLocale('de');
    pending.de.reject(new Error('offline'));
    await expect(offline).rejects.toThrow('offline');
    const wrong = result.current.setLocale('ar');
    pending.ar.arrive({ error: 404 });
    await expect(wrong).rejects.toThrow('format version');
    expect(result.current.ftl('hi')).toBe('Hi');
  });

  test('gives way to a new bundle prop', async () => {
    const { result, pending, props, bundleOf, rerender } = switcher();
    await act(() => Promise.all([result.current.setLocale('de'), pending.de.arrive()]));
    props.bundle = bundleOf('ar');
    rerender();
    expect(result.current.locale).toBe('ar');
  });

  test('without load says what is missing', async () => {
    const bundle = bundles()('en');
    await expect(hookIn(() => ({ bundle })).result.current.setLocale('de')).rejects.toThrow('load');
  });
});

describe('an inner provider', () => {
  test('adds messages in the same locale', () => {
    const bundleOf = bundles();
    const tree = (
      <FluentProvider bundle={bundleOf('de', ['hi'])}>
        <FluentProvider bundle={bundleOf('de', ['bye'])}>
          <Ftl id="hi" /> <Ftl id="bye" />
        </FluentProvider>
      </FluentProvider>
    );
    expect(textOf(tree)).toBe('Hallo Tschüss');
  });

  test('sets another locale for its subtree, and mixes nothing in', () => {
    const bundleOf = bundles();
    const onError = vi.fn();
    const tree = (
      <FluentProvider bundle={bundleOf('de')} onError={onError}>
        <FluentProvider bundle={bundleOf('en', ['hi'])}>
          <Ftl id="hi" /> <Ftl id="bye" />
        </FluentProvider>{' '}
        <Ftl id="hi" />
      </FluentProvider>
    );
    expect(textOf(tree)).toBe('Hi bye Hallo');
    expect(onError).toHaveBeenCalledWith(expect.objectContaining({ id: 'bye' }));
  });

  test('gives an assembly a locale of its own', () => {
    const bundleOf = bundles();
    const tree = (
      <FluentProvider bundle={bundleOf('de')}>
        <FluentProvider assembly="docs" bundle={bundleOf('en')}>
          <Ftl id="hi" /> <Ftl id="hi" assembly="docs" />
        </FluentProvider>
      </FluentProvider>
    );
    expect(textOf(tree)).toBe('Hallo Hi');
  });

  test('sets a time zone, and keeps the functions around it', () => {
    const day = <Ftl id="day" vars={{ d: new Date('2026-03-01T23:30Z') }} />;
    const tree = (
      <FluentProvider bundle={bundles()('en')} functions={{ UP: ([text]) => text.toUpperCase() }}>
        {day}
        <FluentProvider timeZone="Asia/Tokyo">
          {day}
          <Ftl id="loud" />
        </FluentProvider>
      </FluentProvider>
    );
    expect(textOf(tree)).toBe('12A');
  });
});

test('outside Next, what the server formatted survives hydration where the browser would differ', () => {
  const bundle = assemblyWith({ 'en/a.ftl': 'm = { $n } { WHERE() }' }).app.serialize('en');
  const server = `import { FluentProvider, Ftl } from 'ftlkit/react';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    Object.defineProperty(Intl.NumberFormat.prototype, 'format', { get: () => () => 'server number' });
    const props = { bundle: ${JSON.stringify(bundle)}, functions: { WHERE: () => 'on the server' } };
    console.log(JSON.stringify(renderToString(h(FluentProvider, props, h('p', null, h(Ftl, { id: 'm', vars: { n: 4321 } }))))));`;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = runModule(server);

  const onRecoverableError = vi.fn();
  const tree = (
    <FluentProvider bundle={bundle} functions={{ WHERE: () => 'in the browser' }}>
      <p>
        <Ftl id="m" vars={{ n: 4321 }} />
      </p>
    </FluentProvider>
  );
  render(tree, { container, hydrate: true, onRecoverableError });
  expect(container.textContent).toBe('server number on the server');
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('an inner provider follows a change to the settings of the outer one', () => {
  const bundle = bundles()('en');
  const inZone = (timeZone) => (
    <FluentProvider bundle={bundle} timeZone={timeZone}>
      <FluentProvider>
        <Ftl id="day" vars={{ d: new Date('2026-03-01T23:30Z') }} />
      </FluentProvider>
    </FluentProvider>
  );
  const { container, rerender } = render(inZone('UTC'));
  rerender(inZone('Asia/Tokyo'));
  expect(container.textContent).toBe('2');
});
