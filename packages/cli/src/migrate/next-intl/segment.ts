/** Where the locale is in the app's routes. */

import { LOCALE_SEGMENT } from '@ftlkit/next-plugin';
import { posixRelative } from '@ftlkit/project';
import type { Migration } from '../migration.js';

const TOP_SEGMENT = /^(?:src\/)?(?:app|pages)\/(?:\([^/]*\)\/)*(\[\w+\])\//;
const DEEPER_LAYOUT = /^(src\/)?app\/.*\/\[locale\]\/layout\./;

/** Whether its routes are under a folder for the locale. */
export function checkSegment(migration: Migration): boolean {
  const found = migration.files.flatMap((file) => {
    const name = TOP_SEGMENT.exec(posixRelative(migration.root, file))?.[1];
    return name ? { file, name } : [];
  });
  if (found.some(({ name }) => LOCALE_SEGMENT.test(name))) return true;
  const deeper = migration.files.find((file) =>
    DEEPER_LAYOUT.test(posixRelative(migration.root, file)),
  );
  if (deeper) {
    migration.leave(
      { file: deeper, text: '' },
      { start: 0 },
      'ftlkit reads the locale only from the first segment: move this folder there, or return its locale from the module that the option "request" names',
    );
    return false;
  }
  // next-intl's middleware puts the locale first in the path, whatever the folder is called.
  const [other] = found;
  if (!other || !migration.imports(/^next-intl\/middleware/)) return false;
  migration.leave(
    { file: other.file, text: '' },
    { start: 0 },
    `rename the folder ${other.name} to [locale], and its parameter too: ftlkit knows it by that name`,
  );
  return true;
}
