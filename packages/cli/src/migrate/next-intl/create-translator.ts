/** `createTranslator` was given ICU messages, which nothing can read at run time any more. */

import type { Node } from 'oxc-parser';
import { directiveOf, nameOf, type Source } from '../../edit/source.js';
import { removeImportOf } from '../imports.js';
import type { Migration } from '../migration.js';

const SCRIPT = /[\\/]scripts[\\/]/;

function mayAwait(source: Source, start: Node): boolean {
  let node = start;
  while (node !== source.program && !('params' in node)) node = source.parentOf(node);
  return 'async' in node && node.async;
}

export function replaceCreateTranslator(migration: Migration): void {
  migration.edit(/\bcreateTranslator\b/, 'getTranslations', (source) => {
    const isServer =
      !migration.isTest(source) &&
      !SCRIPT.test(source.file) &&
      !source.program.body.some((node) => directiveOf(node) === 'use client');
    const named = source.module.findBinding('getTranslations', 0);
    const imported =
      named && migration.exportOf(named.identifier, source) === 'next-intl/server getTranslations';
    const isFree =
      imported || !source.all('Identifier').some(({ name }) => name === 'getTranslations');
    const replaced = migration.callsTo(source, /^next-intl createTranslator$/).filter((call) => {
      const [options] = call.arguments;
      const items = options?.type === 'ObjectExpression' ? options.properties : [];
      const keys = items.map((item) => ('key' in item && nameOf(item.key)) || '');
      const isPlain =
        keys.includes('locale') && keys.every((key) => /^(locale|messages|namespace)$/.test(key));
      const isNamed = source.parentOf(call).type === 'VariableDeclarator';
      if (!(isServer && isFree && isPlain && isNamed && mayAwait(source, call))) {
        migration.leave(
          source,
          call,
          'write await getTranslations({ locale, namespace }), or give it a bundle in place of locale and messages',
        );
        return false;
      }
      const kept = items.filter((_, index) => keys[index] !== 'messages');
      source.replace(
        call,
        `await getTranslations({ ${kept.map((item) => source.textOf(item)).join(', ')} })`,
      );
      migration.leave(
        source,
        call,
        "this now has the app's messages, and runs only in Next: remove the code that loaded its own",
      );
      return true;
    });
    if (!replaced.length) return;
    removeImportOf(source, source.textOf(replaced[0]!.callee), replaced);
    if (!imported)
      source.edits.prependLeft(
        source.all('ImportDeclaration')[0]!.start,
        `import { getTranslations } from ${source.quote('next-intl/server')}${source.semicolon}${source.newline}`,
      );
  });
}
