/** Habits from other formats, which are valid Fluent and show as typed. */

import type { Pattern } from '@ftlkit/core';
import { readingsOf } from '@ftlkit/project';
import type { Remark } from './finding.js';

const remark = (message: string, at: string): Remark => ({
  severity: 'warning',
  code: 'slip',
  message,
  at,
});

/** `variables` are those that the source or the code has for it. `original` is the source, if this is a translation. */
export function checkSlips(
  pattern: Pattern,
  original: Pattern | undefined,
  variables: () => string[],
): Remark[] {
  // JSON writes a quote with a backslash too.
  if (!/[$\\]/.test(JSON.stringify(pattern))) return [];
  const text = readingsOf(pattern).join('\n');
  const source = original === undefined ? undefined : readingsOf(original).join('\n');
  const bare = [...new Set(text.match(/\$[a-z][\w-]*/gi))].filter((name) =>
    variables().includes(name.slice(1)),
  );
  return [
    ...bare.map((name) =>
      remark(`Readers see ${name} as typed. For its value, write { ${name} }.`, name),
    ),
    ...(source !== undefined && /^"[^"]*"$/.test(text) && !/^["“„«「']/.test(source)
      ? [
          remark(
            'Readers see these quotes, which the source does not have. Text needs none in Fluent.',
            '"',
          ),
        ]
      : []),
    ...(source !== undefined && text.includes('\\n') && !source.includes('\\n')
      ? [remark('Readers see \\n as typed. For a line break, go on in an indented line.', '\\n')]
      : []),
  ];
}
