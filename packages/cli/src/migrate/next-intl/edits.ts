/** The edits to the code of an app that uses next-intl, other than its imports. */

import { nameOf, type NodeOf, type Source } from '../../edit/source.js';
import { removeImportOf } from '../imports.js';
import type { Migration } from '../migration.js';

const PLUGIN = 'ftlkit/next/plugin';
const LOCALE_HEADER = 'x-ftlkit-locale';

export function replacePlugin(migration: Migration): boolean {
  let isDone = false;
  migration.edit(/['"]next-intl\/plugin['"]/, 'withFluent', (source) => {
    const specifier = source.all('Literal').find(({ value }) => value === 'next-intl/plugin')!;
    const owner = source.parentOf(specifier);
    const around = source.parentOf(owner);
    const name =
      owner.type === 'ImportDeclaration'
        ? owner.specifiers[0]?.local
        : around.type === 'VariableDeclarator'
          ? around.id
          : undefined;
    const isCalledAtOnce = around.type === 'CallExpression' && around.callee === owner;
    const calls = migration.callsTo(source, /^next-intl\/plugin default$/);
    for (const call of calls) leavePluginOptions(migration, source, call);
    if (!calls.length || !(name || isCalledAtOnce))
      return migration.leave(source, specifier, `export withFluent(config), from '${PLUGIN}'`);
    isDone = true;
    if (isCalledAtOnce)
      return source.replace(around, `require(${source.quote(PLUGIN)}).withFluent`);

    source.replace(specifier, source.quote(PLUGIN));
    source.replace(name!, '{ withFluent }');
    for (const call of calls) {
      const declarator = source.parentOf(call);
      const statement = source.parentOf(declarator);
      const isAlias =
        declarator.type === 'VariableDeclarator' &&
        source.parentOf(statement) === source.program &&
        source.all('VariableDeclarator', statement).length === 1;
      if (!isAlias) source.replace(call, 'withFluent');
      else {
        for (const use of source.otherUsesOf(declarator.id)) source.replace(use, 'withFluent');
        source.removeStatement(statement);
        if (
          /^(\r?\n){2}/.test(source.text.slice(statement.end)) &&
          /\n\r?\n$/.test(source.text.slice(0, statement.start))
        )
          source.edits.remove(
            statement.end + source.newline.length,
            statement.end + 2 * source.newline.length,
          );
      }
    }
  });
  return isDone;
}

/** The path of the request config needs no carrying over, since that module is found by its call. */
function leavePluginOptions(
  migration: Migration,
  source: Source,
  call: NodeOf<'CallExpression'>,
): void {
  const given = migration.constantOf(call.arguments[0], source);
  const {
    requestConfig: _,
    experimental,
    ...others
  } = (typeof given === 'object' ? { ...given } : {}) as Record<string, object>;
  for (const name of Object.keys({ ...others, ...experimental })) {
    migration.accounts.settle({ kind: 'option', file: source.file, name }, 'listed');
    migration.leave(
      source,
      call,
      `the plugin's option ${name} is gone, since ftlkit compiles the messages itself: remove what relied on it`,
    );
  }
}

/** One that does more than routing keeps its calls, which `compat` answers. */
export function replaceProxy(migration: Migration): void {
  migration.edit(/next-intl\/middleware/, 'createFluentProxy', (source) => {
    const calls = migration.callsTo(source, /^next-intl\/middleware default$/);
    const [call] = calls;
    if (!call || calls.length > 1 || source.parentOf(call).type !== 'ExportDefaultDeclaration') {
      if (calls.length > 1)
        migration.leave(
          source,
          calls[1]!,
          'every such call now has the one routing of fluent.config',
        );
      return;
    }
    const declaration = source
      .all('ImportDeclaration')
      .find((each) => each.source.value === 'next-intl/middleware');
    if (!declaration) return;
    source.replace(
      declaration,
      `import { createFluentProxy } from ${source.quote('ftlkit/next/proxy')}${source.semicolon}`,
    );
    source.replace(call, 'createFluentProxy()');
    for (const used of new Set(source.all('Identifier', call).map((each) => each.name)))
      if (used !== nameOf(call.callee)) removeImportOf(source, used, [call]);
  });
}

/** Apps read the locale that the middleware found from its header, and some set it themselves. */
export function renameHeader(migration: Migration): void {
  const header = /x-next-intl-locale/gi;
  migration.edit(RegExp(header.source, 'i'), 'locale header', (source) => {
    for (const { index, 0: name } of source.text.matchAll(header))
      source.edits.update(index, index + name.length, LOCALE_HEADER);
  });
}
