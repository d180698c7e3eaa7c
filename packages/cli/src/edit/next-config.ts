/** Wraps what a `next.config` exports in `withFluent`. */

import type { Node } from 'oxc-parser';
import type { Source } from './source.js';

export const PLUGIN = 'ftlkit/next/plugin';

export function exportedIn(source: Source): Node | undefined {
  const candidates = [
    ...source.all('ExportDefaultDeclaration').map(({ declaration }) => declaration),
    ...source
      .all('AssignmentExpression')
      .filter(({ left }) => source.textOf(left) === 'module.exports')
      .map(({ right }) => right),
  ];
  return candidates.length === 1 && source.errorAt === undefined ? candidates[0] : undefined;
}

/** With no `defaultLocale` it gives no options, for an app that has them in `fluent.config`. */
export function wrapConfig(source: Source, defaultLocale?: string): void {
  const exported = exportedIn(source);
  if (!exported) return;
  const end = exported.type === 'FunctionDeclaration' ? source.semicolon : '';
  const options =
    defaultLocale &&
    `, { defaultLocale: ${source.quote(defaultLocale)}, useIsolating: ${source.quote('auto')}, routing: { sharedCache: true } }`;
  source.edits
    .prependRight(exported.start, 'withFluent(')
    .appendLeft(exported.end, `${options ?? ''})${end}`);
  if (source.parentOf(exported).type === 'AssignmentExpression')
    source.addStatement(`const { withFluent } = require(${source.quote(PLUGIN)})`);
  else source.addImport('withFluent', PLUGIN);
}
