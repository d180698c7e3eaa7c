// Formatting outside a message, against next-intl's formatter. Options are written in place, as in a component.
import { createFormat } from 'ftlkit';
import { importBundled, race, report } from '../harness.js';

const NOW = Date.UTC(2026, 2, 4);
const DAY = 864e5;

const WORK = {
  number: (format, n) => format.number(n + 0.5, { style: 'currency', currency: 'EUR' }),
  dateTime: (format, n) => format.dateTime(new Date(NOW + n * DAY), { dateStyle: 'long' }),
  dateTimeRange: (format, n) =>
    format.dateTimeRange(new Date(NOW), new Date(NOW + n * DAY), { dateStyle: 'long' }),
  relativeTime: (format, n) => format.relativeTime(new Date(NOW - n * 36e5), new Date(NOW)),
  list: (format, n) => format.list(['Ana', 'Bo', `Cy ${n}`], { type: 'disjunction' }),
  displayName: (format, n) => format.displayName(['fr', 'ja', 'pl'][n % 3], { type: 'language' }),
};

export async function formats({ locale }) {
  const { createFormatter } = await importBundled(
    'formatter',
    "export { createFormatter } from 'next-intl';",
  );
  const formatters = {
    ftlkit: createFormat({ version: 1, locale, dir: 'ltr', messages: {} }),
    'next-intl': createFormatter({ locale, timeZone: 'UTC' }),
  };
  const items = Array.from({ length: 200 }, (_, at) => at + 1);
  for (const [name, work] of Object.entries(WORK)) {
    const contenders = Object.entries(formatters)
      .filter(([, format]) => format[name])
      .map(([library, format]) => [
        library,
        (all, out) => all.forEach((n, at) => (out[at] = work(format, n))),
      ]);
    report(`format.${name}`, 'ns', await race(() => items, Object.fromEntries(contenders)));
  }
}
