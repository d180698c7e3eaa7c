import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createNextProject, resolveRouting } from '@ftlkit/next-plugin';
import { checkConfig, findConfigFile, type RoutingOptions } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import type { Migration } from './migration.js';

const plainQuote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** An expression that goes into the config as it is. */
export class Code {
  constructor(readonly text: string) {}

  /** The code in a form that can stand inside a larger expression. */
  get operand(): string {
    return this.text.includes(' ') ? `(${this.text})` : this.text;
  }
}

/** On one line where that is short. With no `indent`, always. */
export function codeOf(
  value: unknown,
  quote: Source['quote'] = plainQuote,
  indent?: string,
): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof Code) return value.text;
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

export const hasCode = (value: unknown): boolean =>
  value instanceof Code ||
  (typeof value === 'object' && !!value && Object.values(value).some(hasCode));

/** Takes out and lists each routing option that the build would refuse. */
export function validateRouting(migration: Migration, locales: string[]): void {
  const { root, config } = migration;
  const routes = { localized: [], beside: [], files: [] };
  let valid: RoutingOptions = {};
  for (const [name, value] of Object.entries(config.routing ?? {}).filter(
    ([, each]) => !hasCode(each),
  )) {
    const next = { ...config, routing: { ...valid, [name]: value } };
    try {
      checkConfig(next);
      // Which prefixes clash depends on the domains, so those have to come first.
      if (name !== 'prefixes' || !hasCode(config.routing?.domains))
        resolveRouting(createNextProject(root, next), {
          locales,
          defaultLocale: config.defaultLocale!,
          routes,
          rules: {},
        });
      valid = next.routing;
    } catch (error) {
      delete config.routing![name as 'prefix'];
      migration.leaveInConfig(
        `routing.${name} was not carried over. ${(error as Error).message} Then write it into fluent.config: ${codeOf(value)}`,
      );
    }
  }
}

export function writeConfig(migration: Migration): void {
  const { root, plan, config } = migration;
  checkConfig({ ...config, routing: {} });
  const existing = findConfigFile(root, 'fluent.config');
  if (existing)
    return migration.leave(
      { file: existing, text: '' },
      { start: 0 },
      `see that it has these options: ${codeOf(config)}`,
    );
  const isTypeScript = existsSync(join(root, 'tsconfig.json'));
  const code = codeOf(config, undefined, '');
  // A variable of the environment is any string to TypeScript, and ftlkit checks it when the app is built.
  const operator = hasCode(config) ? 'as' : 'satisfies';
  plan.create(
    join(root, `fluent.config.${isTypeScript ? 'ts' : 'mjs'}`),
    isTypeScript
      ? `import type { FluentConfig } from 'ftlkit/next/plugin';\n\nexport default ${code} ${operator} FluentConfig;\n`
      : `const config = ${code};\n\nexport default config;\n`,
  );
}
