import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findConfigFile } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import type { Migration } from './migration.js';

const plainQuote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** On one line where that is short. With no `indent`, always. */
export function codeOf(
  value: unknown,
  quote: Source['quote'] = plainQuote,
  indent?: string,
): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || !value) return String(value);
  const isArray = Array.isArray(value);
  const itemsAt = (inner?: string): string[] =>
    Object.entries(value).map(
      ([key, each]) =>
        (isArray ? '' : `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: `) +
        codeOf(each, quote, inner),
    );
  const line = isArray ? `[${itemsAt().join(', ')}]` : `{ ${itemsAt().join(', ')} }`;
  if (indent === undefined || (indent && line.length < 70)) return line;
  const lines = itemsAt(`${indent}  `)
    .map((item) => `${indent}  ${item},\n`)
    .join('');
  return isArray ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`;
}

export function writeConfig(migration: Migration): void {
  const { root, plan, config } = migration;
  const existing = findConfigFile(root, 'fluent.config');
  if (existing)
    return migration.leave(
      { file: existing, text: '' },
      { start: 0 },
      `see that it has these options: ${codeOf(config)}`,
    );
  const isTypeScript = existsSync(join(root, 'tsconfig.json'));
  const code = codeOf(config, undefined, '');
  plan.create(
    join(root, `fluent.config.${isTypeScript ? 'ts' : 'mjs'}`),
    isTypeScript
      ? `import type { FluentConfig } from 'ftlkit/next/plugin';\n\nexport default ${code} satisfies FluentConfig;\n`
      : `const config = ${code};\n\nexport default config;\n`,
  );
}
