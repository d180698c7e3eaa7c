/** Quick fixes: add missing messages, add missing plural variants, and accept a translation. */

import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import {
  addLines,
  type Finding,
  lock,
  Plan,
  recover,
  Resource,
  sourceOfKey,
  withPluralVariants,
  writePlan,
} from '@ftlkit/catalog';
import { editsTo } from './edits.js';
import { diagnosticOf, findingsIn, keysMissingIn } from './findings.js';
import { entryIn, type FtlFile } from './ftl-file.js';

export const ACCEPT_COMMAND = 'ftlkit.accept';

export function fixesIn(opened: FtlFile, { start, end }: Range): CodeAction[] {
  return findingsIn(opened).flatMap((finding) => {
    const diagnostic = diagnosticOf(opened.page, finding);
    const { line } = diagnostic.range.start;
    const fix = line >= start.line && line <= end.line && FIXES[finding.code]?.(opened, finding);
    return fix ? { ...fix, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic] } : [];
  });
}

type Fix = (opened: FtlFile, finding: Finding) => CodeAction | undefined;

function editing({ page }: FtlFile, title: string, edit: (resource: Resource) => void): CodeAction {
  const resource = new Resource(page.file, page.text);
  edit(resource);
  return { title, edit: { changes: { [page.uri]: editsTo(page, resource.toString()) } } };
}

const addMissing: Fix = (opened) => {
  const { compiled, locale } = opened;
  if (locale === compiled.defaultLocale) return undefined;
  const keys = keysMissingIn(opened);
  const title = `Add the missing messages, with the text of ${compiled.defaultLocale} to translate`;
  return editing(opened, title, (resource) => {
    for (const entry of new Set(keys.map((key) => key.entry)))
      if (!resource.entry(entry.id)) resource.add(entry.source.trimEnd());
    for (const key of keys.filter(({ entry }) => resource.entry(entry.id)))
      resource.setKey(key.id, sourceOfKey(key).trimEnd());
  });
};

const addVariants: Fix = (opened, { id, line }) => {
  const entry = entryIn(opened.compiled, opened.locale, id!.split('.')[0]!)!;
  const filled = withPluralVariants(entry.source, line - entry.line, opened.locale);
  if (!filled) return undefined;
  const title = `Add ${filled.added.map((key) => `[${key}]`).join(', ')}, with the default variant's text`;
  return editing(opened, title, (resource) => resource.replace(entry.id, filled.source.trimEnd()));
};

const offerAccept: Fix = ({ page }, { id }) => {
  const title = 'Accept this translation as right';
  return { title, command: { title, command: ACCEPT_COMMAND, arguments: [page.uri, id] } };
};

const FIXES: Record<string, Fix> = {
  'missing-translation': addMissing,
  'plural-category': addVariants,
  'stale-translation': offerAccept,
  'unreviewed-translation': offerAccept,
};

/** Records one translation in the ledger, on disk, as `ftlkit accept` does. */
export async function accept({ app, assembly, locale }: FtlFile, id: string): Promise<void> {
  const { root } = app.project;
  const found = assembly.ledgerOf(locale)?.translations.find(({ entry }) => entry.id === id);
  if (!found) throw new Error(`The ledger has no translation of "${id}" into ${locale}.`);
  const release = await lock(root, () => {});
  try {
    recover(root);
    const plan = new Plan(root);
    const line = { id, source: found.source.fingerprint, translation: found.entry.fingerprint };
    addLines(plan, assembly.name, locale, [{ ...line, isMachine: false }]);
    writePlan(plan);
  } finally {
    release();
  }
}
