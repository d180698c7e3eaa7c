/** Puts what matters most first, and says once what many locales have copied. */

import { createCache } from '@ftlkit/core';
import { linesOf } from '@ftlkit/project';
import { count } from '../terminal.js';
import type { Finding } from '@ftlkit/catalog';

export function groupBy(
  findings: Finding[],
  keyOf: (finding: Finding) => string,
): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return groups;
}

const linesByFile = createCache<string[]>();

/** A faulty comment is no Fluent, but it costs no text. */
export const isHarmless = ({ code, file, line }: Finding): boolean =>
  code === 'syntax' && !!linesByFile(file, () => linesOf(file))[line - 1]?.startsWith('#');

export function inOrder(findings: Finding[], defaultLocales: string[]): Finding[] {
  const keyOf = ({ code, id, message }: Finding): string => `${code} ${id} ${message}`;
  const isInSource = ({ locale }: Finding): boolean => defaultLocales.includes(locale!);
  const original = new Set(
    findings.filter((each) => each.id && isInSource(each)).map(({ id }) => id),
  );
  const groups = groupBy(
    findings.filter(({ id, locale }) => locale && original.has(id)),
    keyOf,
  );
  const merged = findings.flatMap((finding) => {
    const group = (original.has(finding.id) && groups.get(keyOf(finding))) || [];
    if (!group.some(isInSource)) return finding;
    if (!isInSource(finding)) return [];
    const copies = new Set(group.filter((each) => !isInSource(each)).map(({ locale }) => locale))
      .size;
    return copies
      ? {
          ...finding,
          message: `${finding.message} It is also in ${count(copies, 'other locale')}.`,
        }
      : finding;
  });
  const rankOf = (finding: Finding): number =>
    finding.severity === 'warning' ? 2 : Number(isHarmless(finding));
  return merged.toSorted((a, b) => rankOf(a) - rankOf(b));
}
