import { basename } from 'node:path';
import type { NextProject } from './next-project.js';

/** The route files that a Server Component can wrap. */
export const SERVER_ROLES = [
  'page',
  'layout',
  'template',
  'default',
  'loading',
  'not-found',
  'global-not-found',
  'forbidden',
  'unauthorized',
];

/** These must be Client Components, and so must their wrappers. */
export const ERROR_ROLES = ['error', 'global-error'];

export function roleOf(file: string, { pageExtensions }: NextProject): string | undefined {
  const name = basename(file);
  return [...SERVER_ROLES, ...ERROR_ROLES].find((role) =>
    pageExtensions.some((extension) => name === `${role}.${extension}`),
  );
}
