// Small apps on next-intl, for the tests of `ftlkit migrate`.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ftlkit } from './command.js';
import { repository } from './files.js';
import { folderWith } from './folders.js';

export const page = (body) => `import { useTranslations } from 'next-intl';
export default function Page() {
${body}
}`;
export const request = (body) => `import { getRequestConfig } from 'next-intl/server';
export default getRequestConfig(async ({ requestLocale }) => { ${body} });`;
export const proxy = (options, head = '') => `import create from 'next-intl/middleware';
${head}
export default create(${options});`;

export function appOnNextIntl(files, packages = []) {
  const root = folderWith({
    'package.json': '{}',
    'next.config.mjs': "import intl from 'next-intl/plugin';\nexport default intl()({});",
    ...files,
  });
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  symlinkSync(repository, join(root, 'node_modules/ftlkit'), 'junction');
  for (const name of packages)
    symlinkSync(
      join(repository, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    );
  return {
    root,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    has: (path) => existsSync(join(root, path)),
    run: (...args) => ftlkit(root, args),
  };
}

export function migrated(files, packages) {
  const app = appOnNextIntl(files, packages);
  const { status, stdout, stderr } = app.run('migrate', '--force');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { ...app, stdout, left: stdout.split('Left for you')[1] ?? '' };
}
