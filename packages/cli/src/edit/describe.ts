/** Shows a plan to the user. */

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { posixRelative } from '@ftlkit/project';
import { columns, oneLine, printable } from '../terminal.js';
import { isRecordFile, type Plan } from '@ftlkit/catalog';

/** One line for each thing that is done to a file. */
export function summaryOf({ changes, root }: Plan): string {
  const records = changes.filter(({ file }) => isRecordFile(file, root));
  const rows = changes
    .filter((change) => !records.includes(change))
    .flatMap(({ file, destination, isNew, reasons }) => {
      const [from, to] = [posixRelative(root, file), posixRelative(root, destination)];
      if (isNew) return [['created', to]];
      return [
        ...(from === to ? [] : [['moved', `${from} to ${to}`]]),
        ...(reasons.size ? [['edited', `${to}: ${[...reasons].join(', ')}`]] : []),
      ];
    });
  if (records.length) rows.push(['updated', ".ftlkit, ftlkit's records: commit them too"]);
  return rows.length ? columns(rows.map((row) => row.map(oneLine))) : 'Nothing was changed.';
}

export function diffOf(plan: Plan): string {
  const { changes, root } = plan;
  const patches = changes.map(({ file, destination, isNew, text }) => {
    const [from, to] = [posixRelative(root, file), posixRelative(root, destination)];
    if (text === undefined) return `rename from ${from}\nrename to ${to}\n`;
    if (isNew) {
      // The library takes quadratic time over a large new file.
      const lines = text.replace(/\n$/, '').split('\n');
      return `--- /dev/null\n+++ ${to}\n@@ -0,0 +1,${lines.length} @@\n+${lines.join('\n+')}\n`;
    }
    const before = plan.original(file).text;
    return createTwoFilesPatch(from, to, before, text, undefined, undefined, {
      context: 2,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  return printable(patches.join('\n').replaceAll('\r\n', '\n'));
}
