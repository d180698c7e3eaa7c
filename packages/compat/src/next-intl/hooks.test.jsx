// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import * as ours from 'ftlkit/compat/next-intl';
import { FluentProvider } from 'ftlkit/react';
import * as theirs from 'use-intl';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { assemblyWith } from '../../../../test/support/folders.js';

afterEach(cleanup);

const NOON = new Date(Date.UTC(2026, 2, 4, 12));
const messages = {
  Cart: {
    total: '{n, plural, one {# Ding} other {# Dinge}} seit {year}',
    terms: 'Lies <link>die <b>Regeln</b></link>, {name}',
    steps: ['eins', 'zwei'],
  },
};
const assembly = () =>
  assemblyWith(
    {
      'en/a.ftl': 'Cart-steps-0 = one',
      'de/a.ftl': `Cart-total = { $n ->
    [one] { $n } Ding
   *[other] { $n } Dinge
} seit { $year }
Cart-terms = Lies <link>die <b>Regeln</b></link>, { $name }
Cart-steps-0 = eins
Cart-steps-1 = zwei`,
    },
    { defaultLocale: 'en' },
  );
const tags = { link: (inner) => <a href="/r">{inner}</a>, b: (inner) => <b>{inner}</b> };

test.each([
  (intl) => intl.useTranslations('Cart')('total', { n: 1200, year: 2024 }),
  (intl) => intl.useTranslations().rich('Cart.terms', { ...tags, name: '<b>Ada</b>' }),
  (intl) => intl.useTranslations('Cart').raw('steps').join(),
  (intl) => ['steps', 'total', 'none'].map(intl.useTranslations('Cart').has).join(),
  (intl) => intl.useTranslations('Cart')('none'),
  (intl) => Object.keys(intl.useMessages().Cart).toSorted().join(),
  (intl) => intl.useLocale() + intl.useTimeZone(),
  (intl) => intl.useFormatter().dateTime(NOON, { timeStyle: 'short' }),
  (intl) => intl.useFormatter().relativeTime(new Date(NOON - 72e5), NOON),
  (intl) => intl.useFormatter().list(['a', 'b'], { type: 'disjunction' }),
  (intl) => intl.useFormatter().displayName('ja', { type: 'language' }),
  (intl) => Object.values(intl.IntlErrorCode).toSorted().join(),
])('as in use-intl: %s', (use) => {
  const Shown = ({ intl }) => use(intl);
  const shared = { timeZone: 'Asia/Tokyo', onError() {} };
  const expected = render(
    <theirs.IntlProvider locale="de" messages={messages} {...shared}>
      <Shown intl={theirs} />
    </theirs.IntlProvider>,
  );
  const found = render(
    <FluentProvider bundle={assembly().app.serialize('de')} {...shared}>
      <Shown intl={ours} />
    </FluentProvider>,
  );
  expect(found.container.innerHTML).toBe(expected.container.innerHTML);
});

test("relativeTime keeps next-intl's text at a unit's edge, and goes by the wall clock", () => {
  const [own, other] = [ours, theirs].map(({ createFormatter }) =>
    createFormatter({ locale: 'en', timeZone: 'UTC' }),
  );
  for (const span of [0, -59_600, -23.75 * 3_600_000, -360 * 86_400_000])
    expect(own.relativeTime(new Date(span), 0)).toBe(
      other.relativeTime(new Date(span), new Date(0)),
    );

  // As after a laptop has slept: the date has moved on, and the time since the page was loaded has not.
  const later = Date.now() + 8 * 3_600_000;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(later);
  onTestFinished(() => clock.mockRestore());
  expect(own.relativeTime(new Date(later - 60_000))).toBe('1 minute ago');
});

const GERMAN = { version: 1, locale: 'de', dir: 'ltr', messages: {} };

function renderInGerman(Shown, props) {
  const errors = [];
  const { container } = render(
    <FluentProvider bundle={GERMAN} onError={(error) => errors.push(error.message)}>
      <ours.NextIntlClientProvider {...props}>
        <ours.NextIntlClientProvider>
          <Shown />
        </ours.NextIntlClientProvider>
      </ours.NextIntlClientProvider>
    </FluentProvider>,
  );
  return { container, errors };
}

test.each([
  [{ locale: 'fr' }, [expect.stringMatching(/is ignored.*locale="fr"/)]],
  [{ locale: 'DE' }, []],
  [{ locale: 'fr', load: () => new Promise(() => {}) }, []],
])('a provider reports a locale only if it ignores it: %j', (props, expected) => {
  expect(renderInGerman(() => null, props).errors).toEqual(expected);
});

test("the formatter has a provider's formats and time, also inside another provider", () => {
  function Shown() {
    const format = ours.useFormatter();
    return `${format.displayName('JP', 'country')} ${format.relativeTime(NOON - 72e5)}`;
  }
  const formats = { displayName: { country: { type: 'region' } } };
  const { container, errors } = renderInGerman(Shown, { formats, now: NOON });
  expect([container.textContent, errors]).toEqual(['Japan vor 2 Stunden', []]);
});

test("useNow gives the provider's time, until an update is due", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => vi.useRealTimers());
  const Shown = () => `${+ours.useNow()} ${+ours.useNow({ updateInterval: 1000 })}`;
  const { container } = renderInGerman(Shown, { now: new Date(7) });
  expect(container.textContent).toBe('7 7');
  act(() => vi.advanceTimersByTime(1000));
  expect(container.textContent).toBe('7 1000');
});
