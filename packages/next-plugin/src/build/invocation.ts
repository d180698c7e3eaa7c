/** What Next tells only a config that is a function. Ours stays an object, for other plugins to wrap. */

import { createRequire } from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { routerFolder } from './app-folder.js';

/** The names that Next loads. It runs a TypeScript config as `next.config.compiled.js`. */
const CONFIG_FILE = /[\\/]next\.config\.(compiled\.js|[cm]?[jt]s)(\?.*)?$/;

/**
 * The folder of the app whose config is being run. `next build apps/web` is not run from it, and
 * `withFluent` may be called by a file that several apps share.
 */
export function findAppRoot(): string {
  const callers = configFolders(filesOnStack());
  return (
    callers.findLast(isApp) ??
    configFolders(loadedFiles()).findLast(isApp) ??
    [process.cwd()].find(isApp) ??
    callers.at(-1) ??
    process.cwd()
  );
}

const isApp = (folder: string): boolean =>
  !!(routerFolder(folder, 'app') ?? routerFolder(folder, 'pages'));

const configFolders = (files: string[]): string[] =>
  files
    .filter((file) => CONFIG_FILE.test(file))
    .map((file) => dirname(file.startsWith('file:') ? fileURLToPath(file) : file))
    .filter((folder) => isAbsolute(folder));

/** From the innermost call outwards. */
function filesOnStack(): string[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  const frames = stack.matchAll(/(?:\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\).*):\d+:\d+\)?$/gm);
  return [...frames].map(([, file]) => file!);
}

/**
 * A config that only re-exports a shared one is on no stack, and `next dev` has the folder in
 * neither its arguments nor its environment. V8 has parsed the file by then, and lists it to a
 * session inside the process, which opens no port.
 */
function loadedFiles(): string[] {
  const files: string[] = [];
  try {
    const load = createRequire(process.execPath);
    const session = new (load('node:inspector') as typeof import('node:inspector')).Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => files.push(params.url));
    session.post('Debugger.enable');
    session.disconnect();
  } catch {
    // Not every runtime has an inspector.
  }
  return files;
}

export type Command = 'dev' | 'build' | 'typegen' | 'analyze' | 'start' | 'other';

export function currentCommand(): Command {
  const named = (['dev', 'build', 'typegen', 'analyze', 'start'] as const).find(
    (name) => process.argv[2]?.replace(/^experimental-/, '') === name,
  );
  // `next dev` serves from a child process without arguments, and keeps any NODE_ENV it is given.
  const { __NEXT_DEV_SERVER, NEXT_PRIVATE_WORKER, NODE_ENV } = process.env;
  const isDev = __NEXT_DEV_SERVER || NEXT_PRIVATE_WORKER || NODE_ENV === 'development';
  return named ?? (isDev ? 'dev' : 'other');
}
