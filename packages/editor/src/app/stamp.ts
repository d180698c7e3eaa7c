import { statSync } from 'node:fs';

/** A text that changes when one of the files is written, replaced or removed. */
export const stampOfFiles = (files: string[]): string =>
  files
    .map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${file} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
    })
    .join('\n');
