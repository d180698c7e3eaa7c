import { relative } from 'node:path';
import type { Diagnostic } from '../diagnostic.js';

const SHOWN = 10;

export function placeOf(at: { file: string; line: number; column: number }, root: string): string {
  const path = relative(root, at.file);
  return `${path.startsWith('..') ? at.file : path}:${at.line}:${at.column}`;
}

/** A user's text, without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');

/** For Next's log: the first few, with errors ahead of warnings. */
export function describeDiagnostics(diagnostics: readonly Diagnostic[], root: string): string {
  const sorted = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const lines = sorted.slice(0, SHOWN).map((found) => `${placeOf(found, root)}: ${found.message}`);
  if (sorted.length > SHOWN) {
    lines.push(`…and ${sorted.length - SHOWN} more. "npx ftlkit check" lists them all.`);
  }
  return printable(['ftlkit: these need fixing in the .ftl files.', ...lines].join('\n'));
}
