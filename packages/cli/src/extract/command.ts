import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '@ftlkit/catalog';
import { placeOf } from '@ftlkit/core/node';
import { positionIn, posixRelative, SOURCE_FILE } from '@ftlkit/project';
import type { Command } from '../command.js';
import { carryOut, DRY_RUN_FLAG } from '../edit/carry-out.js';
import { findProject, PROJECT_FLAGS } from '../open-project.js';
import { count, namesOf, oneLine } from '../terminal.js';
import { previewOf } from '../text/pieces.js';
import { offsetOf } from '../text/texts.js';
import { refreshTypes } from '../types.js';
import { type Extraction, planExtraction } from './plan.js';

export const extract: Command = {
  summary: 'Moves the text that the app shows into messages, and lists what it leaves.',
  edits: true,
  operands: '[FILE…]',
  flags: { ...DRY_RUN_FLAG, ...PROJECT_FLAGS },
  notes: 'A FILE may be a folder. Default: the code that the app reaches.',
  async run(flags, paths) {
    const found = await findProject(flags);
    const extraction = planExtraction(found, paths);
    const { plan, messages, changes, unreached, documents, typeErrors } = extraction;
    carryOut(plan, flags);
    if (messages.entries.length && !flags['dry-run']) refreshTypes(found);

    const [moved, left] = [false, true].map(
      (stays) =>
        changes.filter(({ reason }) => !!reason === stays).flatMap(({ texts }) => texts).length,
    ) as [number, number];
    const { useIsolating = true } = found.project.assemblies['default']!;
    const hasMarks =
      useIsolating === true && messages.entries.some(({ text }) => text.includes('{ $'));
    const paragraphs = [
      listOf(extraction),
      unreached &&
        `Skipped ${count(unreached, 'file')} with JSX that the app does not reach. To extract from one, name it.`,
      documents.length &&
        oneLine(
          `Did not read ${count(documents.length, 'MDX file')}, so that text stays in one language: ${namesOf(documents.map((file) => posixRelative(plan.root, file)))}. Keep a copy for each locale, or use <Ftl> there.`,
        ),
      hasMarks &&
        "Variables now get invisible isolation marks. With the option useIsolating: 'auto', only where they matter.",
      typeErrors.length &&
        `Run tsc, and mend these:\n${typeErrors.map((each) => `  ${oneLine(each)}`).join('\n')}`,
      `${count(messages.entries.length, 'new message')}. Moved ${count(moved, 'text')}, and left ${left.toLocaleString('en')}.`,
      !flags['dry-run'] && formatterAdvice(plan),
    ];
    for (const paragraph of paragraphs) if (paragraph) console.log(`\n${paragraph}`);
    return 0;
  },
};

function listOf({ plan, changes, skipped }: Extraction): string | undefined {
  const left = changes.flatMap(({ texts, reason }) =>
    reason
      ? texts.map((text) => ({
          source: text.source,
          offset: offsetOf(text),
          reason: `"${previewOf(text.pieces).trim().replace(/\s+/g, ' ').slice(0, 50)}": ${reason}`,
        }))
      : [],
  );
  const lines = [...skipped, ...left]
    .toSorted(
      (a, b) =>
        Number(a.source.file > b.source.file) - Number(a.source.file < b.source.file) ||
        a.offset - b.offset,
    )
    .map(({ source: { file, text }, offset, reason }) =>
      oneLine(`  ${placeOf({ file, ...positionIn(text, offset) }, plan.root)}  ${reason}`),
    );
  return lines.length ? `Left as it is:\n${lines.join('\n')}` : undefined;
}

const FORMATTERS = {
  '@biomejs/biome': 'biome format --write',
  oxfmt: 'oxfmt',
  prettier: 'prettier --write',
};

function formatterAdvice(plan: Plan): string | undefined {
  const manifest = join(plan.root, 'package.json');
  const text = plan.has(manifest) ? readFileSync(manifest, 'utf8') : '';
  const command = Object.entries(FORMATTERS).find(([name]) => text.includes(`"${name}"`))?.[1];
  const files = plan.changes
    .filter(({ file }) => SOURCE_FILE.test(file))
    .map(({ file }) => posixRelative(plan.root, file));
  const quoted = files.map((name) =>
    /^[\w./@-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`,
  );
  return command && files.length
    ? `To format the edited files, run:\n${oneLine(`  npx ${command} ${quoted.join(' ')}`)}`
    : undefined;
}
