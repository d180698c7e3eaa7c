import { readFileSync } from 'node:fs';
import { placeOf } from '../../../next-plugin/src/project/report.js';
import { columns, count, paint } from '../terminal.js';
import type { Finding } from './finding.js';

/** How many findings of one rule are listed. The summary counts the rest. */
const SHOWN = { error: 20, warning: 5 };
const FRAME_WIDTH = 100;
const COLORS = { error: 'red', warning: 'yellow' } as const;

export function printFindings(findings: Finding[], { showsAll }: { showsAll: boolean }): void {
  const groups = groupBy(findings, ({ severity, code }) => `${severity} ${code}`);
  // Errors come last, which is where a terminal leaves the reader.
  const sorted = [...groups].toSorted(([a], [b]) => b.localeCompare(a));
  let hidden = 0;
  for (const [, group] of sorted) {
    const shown = showsAll ? group : group.slice(0, SHOWN[group[0]!.severity]);
    hidden += group.length - shown.length;
    for (const finding of shown) console.log(`${headline(finding)}\n${frame(finding)}`);
  }
  if (hidden) {
    console.log(columns(sorted.map(([rule, group]) => [rule, tally(group)])));
    console.log(
      `\n${count(hidden, 'finding')} not shown. --all lists them, and --off turns a rule off.`,
    );
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`;
  console.log(findings.length ? paint('bold', totals) : paint('green', 'Nothing found.'));
}

function groupBy(findings: Finding[], keyOf: (finding: Finding) => string): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return groups;
}

function tally(group: Finding[]): string {
  const byLocale = [...groupBy(group, ({ locale = 'code' }) => locale)];
  const most = byLocale.toSorted(([, a], [, b]) => b.length - a.length).slice(0, 5);
  const places = most.map(([locale, { length }]) => `${locale} ${length}`).join(', ');
  return `${String(group.length).padStart(5)}  ${places}${byLocale.length > most.length ? ', …' : ''}`;
}

function headline(finding: Finding): string {
  const { severity, code, message } = finding;
  const place = paint('bold', placeOf(finding, process.cwd()));
  return `${place}: ${paint(COLORS[severity], severity)}: ${message} ${paint('dim', `(${code})`)}`;
}

function frame({ file, line, column, severity }: Finding): string {
  const text = linesOf(file)[line - 1];
  if (text === undefined) return '';
  const start = Math.max(0, column - FRAME_WIDTH * 0.7);
  // A file must not be able to steer the terminal.
  const shown = text.slice(start, start + FRAME_WIDTH).replace(/[\p{Cc}\u202a-\u202e]/gu, ' ');
  const caret = `${' '.repeat(widthOf(shown.slice(0, column - 1 - start)))}${paint(COLORS[severity], '^')}`;
  const gutter = (label: string): string => paint('dim', `${label.padStart(6)} | `);
  return `${gutter(String(line))}${shown}\n${gutter('')}${caret}\n`;
}

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/gu;

const widthOf = (text: string): number =>
  [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '..')].length;

let last: { file: string; lines: string[] } | undefined;

function linesOf(file: string): string[] {
  if (last?.file === file) return last.lines;
  try {
    const bytes = readFileSync(file);
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
    const text = new TextDecoder(encoding).decode(bytes);
    last = { file, lines: text.split(text.includes('\n') ? /\r?\n/ : '\r') };
    return last.lines;
  } catch {
    // The finding is that the file is missing or cannot be read.
    return [];
  }
}
