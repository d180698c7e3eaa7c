/** `ftlkit stats --routes` */

import { gzipSync } from 'node:zlib';
import { RICH_PREFIX } from '@ftlkit/core';
import type { RouteReport } from '@ftlkit/next-plugin';
import { count, paint, printable } from '../terminal.js';

const CAUSES = {
  id: 'formats an id that the code does not spell out',
  import: 'has an import that could not be followed',
};
const MAX_CAUSES = 3;

function sizeOf(all: RouteReport['rests']): [messages: string, bytes: string] {
  const keys = all.map((messages) =>
    Object.keys(messages).filter((key) => !key.startsWith(RICH_PREFIX)),
  );
  const messages = keys.reduce(
    (sum, each) => sum + new Set(each.map((key) => key.split('.')[0])).size,
    0,
  );
  return [
    count(messages, 'message'),
    count(messages && gzipSync(JSON.stringify(all)).length, 'byte'),
  ];
}

export function printRoutes({ routes, rests }: RouteReport, locale: string): void {
  const rows = routes.map(({ path, sent }) => [printable(path), ...sizeOf(sent)]);
  const [first, second, third] = [0, 1, 2].map((at) =>
    Math.max(0, ...rows.map((row) => row[at]!.length)),
  );
  console.log(paint('bold', `What each route sends in ${locale}, with its layouts, gzipped`));
  routes.forEach(({ gaps }, at) => {
    const [path, messages, bytes] = rows[at]!;
    const rest = gaps.length ? paint('yellow', '  needs the rest') : '';
    console.log(
      `  ${path!.padEnd(first!)}  ${messages!.padStart(second!)}  ${bytes!.padStart(third!)}${rest}`,
    );
    for (const { place, kind } of gaps.slice(0, MAX_CAUSES))
      console.log(paint('dim', `    ${printable(place)} ${CAUSES[kind]}`));
    if (gaps.length > MAX_CAUSES)
      console.log(paint('dim', `    and ${gaps.length - MAX_CAUSES} more`));
  });
  console.log(
    `\nThe rest is ${sizeOf(rests).join(' and ')}. A browser fetches it once, when idle, on a route that needs it.`,
  );
}
