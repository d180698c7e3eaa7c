import { placeOf } from '@ftlkit/core/node';
import { frameOf } from '@ftlkit/project';
import { columns, count, paint } from '../terminal.js';
import type { Finding } from './finding.js';

/** How many findings of one rule are listed. The summary counts the rest. */
const SHOWN = { error: 20, warning: 5 };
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

function frame(finding: Finding): string {
  const caret = paint(COLORS[finding.severity], '^');
  return frameOf(finding, caret, (gutter) => paint('dim', gutter));
}
