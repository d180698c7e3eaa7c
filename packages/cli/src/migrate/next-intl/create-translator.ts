/** `createTranslator` was given ICU messages, which nothing can read at run time any more. */

import type { Node } from 'oxc-parser';
import { nameOf, type Source } from '../../edit/source.js';
import { callsOf, localName, removeImportOf } from '../imports.js';
import type { Migration } from '../migration.js';

const SCRIPT = /[\\/]scripts[\\/]/;

function mayAwait(source: Source, start: Node): boolean {
  let node = start;
  while (node !== source.program && !('params' in node)) node = source.parentOf(node);
  return 'async' in node && node.async;
}

export function replaceCreateTranslator(migration: Migration): void {
  migration.edit(/\bcreateTranslator\b/, 'getTranslations', (source) => {
    const name = localName(source, /^(next|use)-intl(\/core)?$/, 'createTranslator');
    const isServer =
      !migration.isTest(source) &&
      !SCRIPT.test(source.file) &&
      !/['"]use client['"]/.test(source.text);
    const imported = localName(source, /^next-intl\/server$/, 'getTranslations');
    const isFree = imported || !/\bgetTranslations\b/.test(source.text);
    const replaced = callsOf(source, name).filter((call) => {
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
        `await ${imported ?? 'getTranslations'}({ ${kept.map((item) => source.textOf(item)).join(', ')} })`,
      );
      migration.leave(
        source,
        call,
        "this now has the app's messages, and runs only in Next: remove the code that loaded its own",
      );
      return true;
    });
    if (!replaced.length) return;
    removeImportOf(source, name!, replaced);
    if (!imported)
      source.edits.prependLeft(
        source.all('ImportDeclaration')[0]!.start,
        `import { getTranslations } from ${source.quote('next-intl/server')}${source.semicolon}${source.newline}`,
      );
  });
}
