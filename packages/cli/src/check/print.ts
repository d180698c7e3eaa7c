import { placeOf } from '@ftlkit/core/node';
import { frameOf, posixRelative } from '@ftlkit/project';
import { columns, count, oneLine, paint, printable } from '../terminal.js';
import type { Finding } from '@ftlkit/catalog';
import { groupBy, isHarmless } from './order.js';

/** How many findings of one rule are listed. The summary counts the rest. */
const SHOWN = { error: 20, warning: 5 };
const COLORS = { error: 'red', warning: 'yellow' } as const;

export function printFindings(findings: Finding[], { showsAll }: { showsAll: boolean }): void {
  const sorted = [
    ...groupBy(
      findings,
      (each) => `${each.severity} ${each.code}${isHarmless(each) ? ', in comments' : ''}`,
    ),
  ];
  let hidden = 0;
  for (const [, group] of sorted) {
    const shown = showsAll
      ? group
      : group.slice(0, SHOWN[isHarmless(group[0]!) ? 'warning' : group[0]!.severity]);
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

function tally(group: Finding[]): string {
  const byLocale = [...groupBy(group, ({ locale = 'code' }) => locale)];
  const most = byLocale.toSorted(([, a], [, b]) => b.length - a.length).slice(0, 5);
  const places = most.map(([locale, { length }]) => `${locale} ${length}`).join(', ');
  return `${String(group.length).padStart(5)}  ${places}${byLocale.length > most.length ? ', …' : ''}`;
}

function headline(finding: Finding): string {
  const { severity, code, message } = finding;
  const place = paint('bold', oneLine(placeOf(finding, process.cwd())));
  return `${place}: ${paint(COLORS[severity], severity)}: ${oneLine(message)} ${paint('dim', `(${code})`)}`;
}

function frame(finding: Finding): string {
  const caret = paint(COLORS[finding.severity], '^');
  return frameOf(finding, caret, (gutter) => paint('dim', gutter));
}

/** As workflow commands, which GitHub shows at their lines in a pull request. */
export function printAnnotations(findings: Finding[]): void {
  const escape = (text: string, special = /[%\r\n]/g): string =>
    printable(text.replace(special, encodeURIComponent));
  const root = process.env['GITHUB_WORKSPACE'] ?? process.cwd();
  for (const { severity, file, line, column, code, message } of findings)
    console.log(
      `::${severity} file=${escape(posixRelative(root, file), /[%\r\n:,]/g)},line=${line},col=${column},title=${code}::${escape(message)}`,
    );
}
