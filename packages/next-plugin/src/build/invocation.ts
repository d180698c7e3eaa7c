/** What Next tells only a config that is a function. Ours stays an object, for other plugins to wrap. */

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the `next.config.*` that is being run. `next build apps/web` is not run from it. */
export function findAppRoot(): string {
  const frame = /(?:\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\).*next\.config\.[\w.]+)[^\\/]*$/m;
  const file = frame.exec(new Error().stack ?? '')?.[1];
  if (!file) return process.cwd();
  return dirname(file.startsWith('file:') ? fileURLToPath(file) : file);
}

export type Command = 'dev' | 'build' | 'typegen' | 'start' | 'other';

export function currentCommand(): Command {
  const named = (['build', 'typegen', 'start'] as const).find((name) => process.argv[2] === name);
  return named ?? (process.env.NODE_ENV === 'development' ? 'dev' : 'other');
}
