import { diffLines } from 'diff';
import type { TextEdit } from 'vscode-languageserver';
import { withoutMark } from '../app/text.js';
import type { Page } from './workspace.js';

/** The edits that give a page another text, and touch only the lines that differ. */
export function editsTo(page: Page, text: string): TextEdit[] {
  const edits: Array<{ start: number; end: number; newText: string }> = [];
  let offset = 0;
  const next = page.text.startsWith('\ufeff') ? text : withoutMark(text);
  for (const { value, added, removed } of diffLines(page.text, next)) {
    if ((added || removed) && edits.at(-1)?.end !== offset)
      edits.push({ start: offset, end: offset, newText: '' });
    if (added) edits.at(-1)!.newText += value;
    else offset += value.length;
    if (removed) edits.at(-1)!.end = offset;
  }
  return edits.map(({ newText, ...span }) => ({ range: page.rangeOf(span), newText }));
}
