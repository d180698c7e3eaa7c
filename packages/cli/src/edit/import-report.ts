import type { Catalog, Imported } from '@ftlkit/catalog';
import { placeOf } from '@ftlkit/core/node';
import { count, oneLine, paint } from '../terminal.js';

/** The errors come last, which is where a terminal leaves the reader. */
export function describeImport({ messages, problems }: Imported, catalogs: Catalog[]): string {
  const lines = problems
    .toSorted((a, b) => b.severity.localeCompare(a.severity))
    .map(({ severity, key, message, ...place }) => {
      const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
      const where = placeOf({ ...place, column: 1 }, process.cwd()).replace(/:1$/, '');
      return `${oneLine(where)}: ${label}: ${oneLine(key ? `"${key}": ${message}` : message)}`;
    });
  return [
    ...lines,
    `Read ${count(messages, 'message')} in ${count(catalogs.length, 'locale')}.`,
  ].join('\n');
}
