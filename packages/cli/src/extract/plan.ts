/** Plans an extraction, and takes back what the app's TypeScript refuses. */

import { Plan } from '@ftlkit/catalog';
import { declarationsPath, positionIn, posixRelative } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import { canCheckTypes, newTypeErrors } from '../edit/type-errors.js';
import type { FoundProject } from '../open-project.js';
import { showProgress } from '../terminal.js';
import { App } from '../text/app.js';
import { filesInScope, isForOtherFramework } from '../text/scope.js';
import { findTexts } from '../text/texts.js';
import { Catalog } from './catalog.js';
import { type Change, Decider, type Edit } from './decide.js';
import type { NewMessages } from './messages.js';
import { Rewrite } from './rewrite.js';
import { Surroundings } from './surroundings.js';

export interface Extraction {
  plan: Plan;
  messages: NewMessages;
  changes: Change[];
  /** The files that could not be read, each with the reason. */
  skipped: Array<{ source: Source; offset: number; reason: string }>;
  unreached: number;
  documents: string[];
  /** New type errors that taking changes back did not end. */
  typeErrors: string[];
}

const MAX_ROUNDS = 4;

export function planExtraction(
  { project, config, isVite }: FoundProject,
  paths: string[],
): Extraction {
  const reader = new Plan(project.root);
  const app = new App(project, config.extract ?? {}, (file) => reader.original(file).text);
  const { files, unreached, documents } = filesInScope(app, paths);
  const skipped: Extraction['skipped'] = [];
  const sources = files.flatMap((file, at) => {
    showProgress(`Reading file ${at + 1} of ${files.length}`);
    const source = app.sourceOf(file);
    const fault = reader.original(file).encoding === 'utf-8' ? source.fault : 'is not UTF-8';
    if (fault)
      skipped.push({
        source,
        offset: source.errorAt ?? 0,
        reason: `this file ${fault}, and is skipped`,
      });
    return fault || isForOtherFramework(source) ? [] : source;
  });
  showProgress('Following the strings');
  const { texts, fates } = findTexts(app, sources);
  const [catalog, isChecked] = [new Catalog(project), canCheckTypes(project.root)];
  const changes = new Decider(app, fates, new Surroundings(project), isChecked).decide(texts);
  showProgress();

  for (let round = 1; ; round++) {
    const [plan, messages] = [reader.fork(), catalog.newMessages()];
    const made = changes.filter(({ reason }) => !reason);
    const bySource = new Map<Source, Edit[]>();
    for (const [source, edit] of made.flatMap(({ edits }) => edits))
      if (!bySource.get(source)?.push(edit)) bySource.set(source, [edit]);
    for (const [source, edits] of [...bySource].toSorted(([a], [b]) =>
      a.file < b.file ? -1 : 1,
    )) {
      source.discardEdits();
      new Rewrite(source, project.root, messages).apply(edits);
      plan.edit(source.file, source.edits.toString(), 'messages');
    }
    catalog.write(plan, messages);

    // The generated types do not know the new ids yet.
    const untyped = {
      [declarationsPath(project.root, isVite)]: isVite ? "declare module 'virtual:ftlkit*';" : '',
    };
    const order = [...new Set([...Array.from(bySource.keys(), ({ file }) => file), ...app.files])];
    const { found, isComplete } =
      isChecked && made.some(({ texts: [text] }) => text!.role)
        ? newTypeErrors(plan, order, untyped)
        : { found: [], isComplete: true };
    const errors = found.flatMap(({ file, errors: own }) =>
      own.map((error) => ({ file, ...error, text: plan.read(file) })),
    );
    const typeErrors = errors.map(
      ({ file, text, start, message }) =>
        `${posixRelative(project.root, file)}:${positionIn(text, start).line}: ${message}`,
    );
    const refused = errors.flatMap((error, at) =>
      blame(error, made, round).map((change) => [change, typeErrors[at]!] as const),
    );
    for (const [change, error] of refused)
      change.reason ??= `moving it would break the types (${error.replace(/:\d+:/, ':').slice(0, 120)}): use ${change.texts[0]!.group ? 'msg()' : 'ftl()'} by hand`;
    if (!refused.length || round > MAX_ROUNDS)
      return {
        plan,
        messages,
        changes:
          round > MAX_ROUNDS
            ? changes.map((each) => (made.includes(each) ? { ...each, reason: undefined } : each))
            : changes,
        skipped,
        unreached,
        documents,
        typeErrors: isComplete ? typeErrors : [...typeErrors, 'Not all types could be checked.'],
      };
  }
}

/** The changes that may have caused a type error: those on its line, or else the groups that it seems to concern, or else all groups. */
function blame(
  { file, text, start, message }: { file: string; text: string; start: number; message: string },
  made: Change[],
  round: number,
): Change[] {
  const line = text.slice(text.lastIndexOf('\n', start) + 1).split('\n', 1)[0]!;
  const onLine = made.filter(({ edits }) =>
    edits.some(
      ([source, edit]) =>
        source.file === file && edit.kind === 'move' && RegExp(`['"]${edit.id}['"]`).test(line),
    ),
  );
  if (onLine.length) return onLine;
  const groups = made.filter(({ texts }) => texts[0]!.group);
  const fieldOf = (source: Source, { node }: Edit & { kind: 'type' | 'site' }): string =>
    /(\w+)\??:[^:]*$/.exec(source.text.slice(Math.max(0, node.start - 60), node.start))?.[1] ?? '';
  const near = groups.filter(({ edits }) =>
    edits.some(([source, edit]) =>
      edit.kind === 'type'
        ? RegExp(`\\b${fieldOf(source, edit)}\\b`).test(line + message)
        : edit.kind === 'site' && source.file === file && line.includes(source.textOf(edit.node)),
    ),
  );
  const inFile = groups.filter(({ edits }) => edits.some(([source]) => source.file === file));
  const narrowed = near.filter((change) => inFile.includes(change));
  return round >= MAX_ROUNDS
    ? groups
    : ([narrowed, near, inFile].find(({ length }) => length) ?? groups);
}
