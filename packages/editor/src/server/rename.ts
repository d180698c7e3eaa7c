/** Renames as `ftlkit rename` does, but hands the edits to the editor. It does all of them or none. */

import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { isRecordFile, Plan, planRename } from '@ftlkit/catalog';
import { placeOf } from '@ftlkit/core/node';
import type { App } from '../app/app.js';
import { renameCommand } from '../app/ids-in-code.js';
import type { LiveAssembly } from '../app/live-assembly.js';
import { editsTo } from './edits.js';
import type { Workspace } from './workspace.js';

export async function renameEverywhere(
  workspace: Workspace,
  app: App,
  assembly: LiveAssembly,
  [from, to]: [string, string],
): Promise<WorkspaceEdit> {
  if (from === to) return { changes: {} };
  const { root } = app.project;
  const holders = await workspace.appsHolding(assembly.options.dir!);
  const plan = new Plan(root, workspace.texts);
  const [leftover] = planRename(plan, app.project, app.compiled(), assembly.name, [from, to]);

  const other = holders.find((each) => each.root !== root);
  const created = plan.changes.find(({ isNew }) => isNew);
  const obstacle =
    (leftover && `at ${placeOf(leftover, root)} ${leftover.reason}`) ??
    (other && `the app in ${other.root} reads the same files, and its code needs the new id too`) ??
    (created && `${created.file} has to be created`);
  if (obstacle)
    throw new Error(
      `Nothing was renamed, because ${obstacle}. Run "${renameCommand(from, to, assembly.name)}" in ${root}, which lists what is left to do by hand.`,
    );

  const changes = plan.changes.map(({ file, text }): [string, TextEdit[]] => {
    const page = workspace.pageOf(file);
    // An editor may hold the ledger unsaved without telling us, and lines of ours would not fit into that.
    const whole = { range: page.rangeOf({ start: 0, end: page.text.length }), newText: text! };
    return [page.uri, isRecordFile(root, file) ? [whole] : editsTo(page, text!)];
  });
  return { changes: Object.fromEntries(changes) };
}
