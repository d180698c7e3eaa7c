import type { Node } from 'oxc-parser';
import type { Source } from '../../edit/source.js';
import { type Check, sourceOf, stepAt } from '../steps.js';

const PLUGIN = 'ftlkit/next/plugin';

export const config: Check = {
  name: 'added withFluent',
  find(setup) {
    const { app, plan, defaultLocale } = setup;
    if (!app.config || app.configFiles.some((file) => plan.read(file).includes(PLUGIN))) return [];
    const source = sourceOf(setup, app.config);
    const exported = exportedIn(source);
    return stepAt(
      source,
      exported ?? source.program,
      `export withFluent(yourConfig, { defaultLocale: '${defaultLocale}', useIsolating: 'auto', routing: { sharedCache: true } }), from '${PLUGIN}'`,
      { urgency: 'first', fix: exported && (() => wrapConfig(source, defaultLocale)) },
    );
  },
};

function exportedIn(source: Source): Node | undefined {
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
