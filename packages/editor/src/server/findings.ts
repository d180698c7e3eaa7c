/** The findings of `check` that lie in one file. */

import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import {
  checkCode,
  checkLedger,
  checkMessages,
  fileFor,
  type Finding,
  type Key,
  missingFinding,
  missingKeys,
  realLocales,
} from '@ftlkit/catalog';
import { compileSource } from '@ftlkit/core/node';
import { tokenAt } from '../app/text.js';
import type { FtlFile } from './ftl-file.js';
import type { Page } from './workspace.js';

const NAMED_IDS = 5;

export function findingsIn(opened: FtlFile): Finding[] {
  const { page, app, assembly, locale, compiled } = opened;
  const isSource = locale === compiled.defaultLocale;
  const ledger = assembly.ledgerOf(locale);
  const assemblies = app.assemblies.map((each) => each.current());
  return [
    ...compiled.diagnostics.filter((found) => found.locale === locale),
    ...checkMessages(compiled, app.sources, [locale]),
    ...(ledger ? checkLedger(ledger) : []),
    ...(isSource ? checkCode(assemblies, app.sources, app.project) : []),
    ...(isSource ? missingElsewhere(opened) : missingHere(opened)),
  ].filter(({ file, code }) => file === page.file && app.runs(code));
}

/** `check` has one finding for each locale that lacks a message. On one line of an editor, they are joined. */
function missingElsewhere({ page, compiled }: FtlFile): Finding[] {
  const lacking = new Map<Key, string[]>();
  for (const locale of realLocales(compiled)) {
    for (const key of missingKeys(compiled, locale).filter(({ entry }) => entry.file === page.file))
      if (!lacking.get(key)?.push(locale)) lacking.set(key, [locale]);
  }
  return Array.from(lacking, ([key, locales]) => missingFinding(key, locales));
}

/** The source's values and attributes that belong into this file of a translation, and are not there. */
export function keysMissingIn({ page, assembly, locale, compiled }: FtlFile): Key[] {
  const fileById = new Map(compiled.outlines.get(locale)!.map(({ id, file }) => [id, file]));
  const homes = new Map<string, string>();
  return missingKeys(compiled, locale).filter(({ entry }) => {
    if (!homes.has(entry.file))
      homes.set(entry.file, fileFor(assembly.options.dir!, locale, page.file, entry.file));
    return (fileById.get(entry.id) ?? homes.get(entry.file)) === page.file;
  });
}

/** `check` points at the source's entries. A translator needs to see it in the file that lacks them. */
function missingHere(opened: FtlFile): Finding[] {
  const ids = keysMissingIn(opened).map(({ id }) => id);
  if (!ids.length) return [];
  const more = ids.length > NAMED_IDS ? ` and ${ids.length - NAMED_IDS} more` : '';
  const message = `This file lacks ${ids.slice(0, NAMED_IDS).join(', ')}${more}, so readers get the fallback.`;
  return [atTheTop(opened.page, 'warning', 'missing-translation', message)];
}

export const atTheTop = (
  { file }: Page,
  severity: Finding['severity'],
  code: string,
  message: string,
): Finding => ({ severity, code, message, file, line: 1, column: 1 });

/** For a file whose app is not known. A reference may lead into another file, so it is not judged. */
export const findingsWithoutApp = ({ text }: Page): Finding[] =>
  compileSource(text, { defaultLocale: 'en' }).diagnostics.filter(
    ({ code }) => code !== 'unknown-reference',
  );

export const diagnosticOf = (page: Page, finding: Finding): Diagnostic => ({
  range: page.rangeOf(tokenAt(page.text, page.offsetOf(finding))),
  severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  source: 'ftlkit',
  code: finding.code,
  message: finding.message,
});
