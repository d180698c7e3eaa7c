/** Values for a message's variables, which between them reach its variants. */

import type { Pattern } from '@ftlkit/core';
import { inspect, PLURAL_CATEGORIES } from '@ftlkit/project';

export type Sample = Record<string, unknown>;

/** These fall into every plural category of the common languages. */
export const COUNTS = [1, 0, 2, 5, 11, 21, 1234.5, 1_000_000];
export const DATES = [new Date('2026-03-04T15:06:07Z'), new Date('1999-12-31T00:30:00Z')];

/** The first sample has each variable's first value, the second its second, and so on. */
export function samplesOf(choices: Map<string, unknown[]>): Sample[] {
  const length = Math.max(1, ...Array.from(choices.values(), (values) => values.length));
  return Array.from({ length }, (_, at) =>
    Object.fromEntries(Array.from(choices, ([name, values]) => [name, values[at % values.length]])),
  );
}

export function samplesFor(pattern: Pattern): Sample[] {
  const { variables, selects } = inspect(pattern);
  const choices = Array.from(variables, ([name, { type }]): [string, unknown[]] => {
    const keys = selects
      .filter(([, selector]) => [selector].flat().includes(name))
      .flatMap(([, , each]) => each);
    const named = keys.filter((key) => !PLURAL_CATEGORIES.includes(`${key}`));
    if (type === 'date') return [name, DATES];
    if (type === 'list') return [name, [['Ada', 'Bo', 'Cy']]];
    const isCount = type === 'number' || (type !== 'string' && named.length < keys.length);
    return [name, [...new Set(isCount ? [...COUNTS, ...named] : [...named, 'Ada'])]];
  });
  return samplesOf(new Map(choices));
}
