import fc from 'fast-check';
import { createFormat, createFtl, FluentDateTime } from 'ftlkit';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { assemblyWith } from '../../../test/support/folders.js';

const UNITS = ['day', 'week', 'month', 'quarter', 'year'];
const [SECOND, HOUR, DAY] = [1000, 3_600_000, 86_400_000];
const SOURCE = [
  'any = { RELATIVETIME($date, $now) }',
  'days = { RELATIVETIME($date, $now, unit: "days") }',
  ...UNITS.map(
    (unit) => `${unit} = { RELATIVETIME($date, $now, unit: "${unit}", numeric: "auto") }`,
  ),
].join('\n');
const bundleOf = () =>
  assemblyWith({ 'en/a.ftl': SOURCE }, { useIsolating: false }).app.serialize('en');

function inZone(bundle, timeZone) {
  const options = { timeZone, onError: expect.unreachable };
  return { ftl: createFtl(bundle, options), format: createFormat(bundle, options) };
}

test.each([
  [0, 'now'],
  [-59.4 * SECOND, '59 seconds ago'],
  [-59.6 * SECOND, '1 minute ago'],
  [3599 * SECOND, 'in 1 hour'],
  [-23.75 * HOUR, '1 day ago'],
  [-6.6 * DAY, '1 week ago'],
  [-28 * DAY, '4 weeks ago'],
  [-360 * DAY, '1 year ago'],
])('a span of %d ms is "%s", in code and in a message', (date, text) => {
  const { ftl, format } = inZone(bundleOf(), 'UTC');
  expect([format.relativeTime(date, 0), ftl('any', { date, now: 0 })]).toEqual([text, text]);
});

test('a message takes a unit in the plural', () => {
  expect(inZone(bundleOf(), 'UTC').ftl('days', { date: -3 * DAY, now: 0 })).toBe('3 days ago');
});

/** The number of a time's day, week, month, quarter or year. */
function periodOf(time, zone, unit) {
  const day = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone).toPlainDate();
  const daysTo = (date) => date.since('2024-01-01').days;
  return {
    day: daysTo(day),
    week: daysTo(day.subtract({ days: day.dayOfWeek - 1 })) / 7,
    month: day.year * 12 + day.month,
    quarter: day.year * 4 + Math.ceil(day.month / 3),
    year: day.year,
  }[unit];
}

test("named days, weeks, months and years follow Temporal's calendar, across changes of the clock", () => {
  const bundle = bundleOf();
  const words = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
  const edges = [
    '2026-03-08',
    '2026-03-29',
    '2026-04-05',
    '2026-09-06',
    '2026-10-25',
    '2027-01-01',
  ];
  const near = (days) =>
    fc.integer({ min: -days * 96, max: days * 96 }).map((steps) => (steps * HOUR) / 4);
  const property = fc.property(
    fc.constantFrom(
      'Europe/Berlin',
      'America/New_York',
      'America/Santiago',
      'Australia/Lord_Howe',
      'Pacific/Apia',
    ),
    fc.constantFrom(...edges.map(Date.parse)),
    near(2),
    fc.oneof(near(2), near(500)),
    fc.constantFrom(...UNITS),
    (zone, edge, offset, span, unit) => {
      const [now, date] = [edge + offset, edge + offset + span];
      const { ftl, format } = inZone(bundle, zone);
      const text = words.format(periodOf(date, zone, unit) - periodOf(now, zone, unit), unit);
      expect(format.relativeTime(date, now, { unit, numeric: 'auto' })).toBe(text);
      expect(ftl(unit, { date, now })).toBe(text);
    },
  );
  fc.assert(property, { seed: 22, numRuns: 1500 });
});

test('an option that is undefined is not given', () => {
  const bundle = assemblyWith(
    { 'en/a.ftl': 'at = { $at }' },
    { useIsolating: false },
  ).app.serialize('en');
  const { ftl, format } = inZone(bundle, 'Asia/Tokyo');
  const options = { timeStyle: 'short', hourCycle: 'h23', timeZone: undefined };
  expect(format.dateTime(0, options)).toBe('09:00');
  expect(format.dateTimeRange(0, HOUR, options)).toMatch(/^09:00.+10:00$/);
  expect(ftl('at', { at: new FluentDateTime(0, options) })).toBe('09:00');
  expect(format.relativeTime(0, 0, { numeric: undefined, unit: undefined })).toBe('now');
});
