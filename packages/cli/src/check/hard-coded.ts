import { readFileSync } from 'node:fs';
import { listSources, positionIn } from '@ftlkit/project';
import { Source } from '../edit/source.js';
import { findSentences, previewOf } from '../jsx/find.js';
import type { Finding } from '@ftlkit/catalog';

export function checkHardCoded(root: string): Finding[] {
  return listSources(root)
    .filter((file) => /\.([jt]sx|m?js)$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      const warning = (offset: number, message: string): Finding => ({
        severity: 'warning',
        code: 'hard-coded-text',
        message,
        file,
        ...positionIn(text, offset),
      });
      const source = new Source(file, text);
      if (source.errorAt !== undefined)
        return warning(source.errorAt, `This file ${source.fault}, so its text was not looked at.`);
      return findSentences(source).map(({ start, pieces }) =>
        warning(
          start + text.slice(start).search(/\S/),
          `"${previewOf(pieces).trim().slice(0, 60)}" is in no message. Run "ftlkit extract", or mark it translate="no".`,
        ),
      );
    });
}
