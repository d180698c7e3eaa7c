/** Sets TypeScript up for the generated types and the editor's plugin. */

import { join } from 'node:path';
import { DECLARATIONS_FILE } from '@ftlkit/project';
import type { Plan } from '@ftlkit/catalog';

export const withEditorPlugin = (tsconfig: string): string =>
  tsconfig.includes('ftlkit/editor')
    ? tsconfig
    : tsconfig.replace(/\{\s*"name":\s*"next"\s*\}/, '$&, { "name": "ftlkit/editor" }');

export function withDeclarationsIgnored(gitignore: string): string {
  if (gitignore.includes(DECLARATIONS_FILE)) return gitignore;
  const newline = gitignore.includes('\r\n') ? '\r\n' : '\n';
  return gitignore + (/(^|\n)$/.test(gitignore) ? '' : newline) + DECLARATIONS_FILE + newline;
}

export function setUpTypeScript(plan: Plan): void {
  const [tsconfig, gitignore] = [join(plan.root, 'tsconfig.json'), join(plan.root, '.gitignore')];
  plan.edit(tsconfig, withEditorPlugin(plan.read(tsconfig)), 'added ftlkit/editor');
  if (plan.has(gitignore))
    plan.edit(
      gitignore,
      withDeclarationsIgnored(plan.read(gitignore)),
      `added ${DECLARATIONS_FILE}`,
    );
}
