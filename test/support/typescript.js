import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repository, writeFiles } from './files.js';

/** Makes a folder a TypeScript project in which `ftlkit` and React's types resolve. */
export function asTypeScriptProject(root, compilerOptions) {
  mkdirSync(join(root, 'node_modules'));
  for (const name of [
    'ftlkit',
    '@types',
    '@react-email',
    '@testing-library',
    'next',
    'next-auth',
    'react',
    'react-router',
    'sonner',
    'vite',
    'vitest',
    'zod',
  ]) {
    symlinkSync(
      join(repository, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    );
  }
  const defaults = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    target: 'es2022',
    types: ['node'],
  };
  const options = {
    ...defaults,
    module: 'esnext',
    moduleResolution: 'bundler',
    ...compilerOptions,
  };
  return writeFiles(root, { 'tsconfig.json': JSON.stringify({ compilerOptions: options }) });
}

export const TSC = join(repository, 'node_modules/typescript/bin/tsc');
