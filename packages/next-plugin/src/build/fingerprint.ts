import { createHash } from 'node:crypto';
import { localesStamp } from '@ftlkit/project';
import { findLocaleSegment } from './app-folder.js';
import { findAppRoutes } from './app-routes.js';
import { findInterceptions } from './find-interceptions.js';
import type { NextProject } from './next-project.js';

/**
 * Changes when anything does that the generated modules are made from. A bundler keeps a loader's
 * results between builds, and does not track files outside its root.
 */
export function fingerprintOf(project: NextProject): string {
  const facts = [
    findLocaleSegment(project),
    findAppRoutes(project),
    findInterceptions(project.root),
    localesStamp(project),
    process.env['VERCEL'],
  ];
  return createHash('sha1').update(JSON.stringify(facts)).digest('hex');
}
