// Builds and serves real Next apps, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, renameSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { repository } from './files.js';

const nextIn = (folder) =>
  createRequire(join(folder, 'package.json')).resolve('next/dist/bin/next');

function environment(extra) {
  const { NODE_ENV: _mode, FORCE_COLOR: _color, ...inherited } = process.env;
  return { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...extra };
}

/** A copy that a test may change, where `ftlkit` and `next` resolve: in the checkout, or beside another Next. */
export function workingCopy(source, name) {
  const folder = join(process.env.FTLKIT_TEST_INSTALL ?? repository, '.scratch', name);
  rmSync(folder, { recursive: true, force: true });
  if (source)
    cpSync(source, folder, { recursive: true, filter: (path) => !path.endsWith('.next') });
  return folder;
}

export function tryToRun(command, args, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: environment(env),
    encoding: 'utf8',
  });
  return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
}

/** Returns what it printed, and throws that if it fails. */
export function mustRun(...args) {
  const { status, output } = tryToRun(...args);
  if (status !== 0) throw new Error(`${args[0]} ${args[1].join(' ')} failed:\n${output}`);
  return output;
}

/** Next 15 calls the proxy middleware, and takes webpack unless it is told otherwise. */
function commandFor(name, folder, flags) {
  const { version } = createRequire(join(folder, 'package.json'))('next/package.json');
  if (!version.startsWith('15.')) return [nextIn(folder), name, ...flags];
  for (const home of [folder, join(folder, 'src')].filter((path) =>
    existsSync(join(path, 'proxy.js')),
  ))
    renameSync(join(home, 'proxy.js'), join(home, 'middleware.js'));
  return [nextIn(folder), name, ...flags.filter((flag) => flag !== '--webpack')];
}

export const tryToBuild = (folder, env) =>
  tryToRun(process.execPath, commandFor('build', folder, []), folder, env);

export const build = (folder, flags = [], env) =>
  mustRun(process.execPath, commandFor('build', folder, flags), folder, env);

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a Node program that listens on PORT, and waits until it does. */
export async function serve(args, cwd, env) {
  const port = env?.PORT ?? (await freePort());
  const settings = environment({ PORT: port, HOSTNAME: 'localhost', ...env });
  const child = spawn(process.execPath, args, { cwd, env: settings });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (log += data));
  const server = {
    url: `http://localhost:${port}`,
    pid: child.pid,
    log: () => stripVTControlCharacters(log),
    stop: async () => child.kill() && once(child, 'exit'),
    /** One request as it goes over the wire: no redirects followed, no headers added. */
    async get(path, headers = {}, options = {}) {
      const [response] = await once(
        request({ host: 'localhost', port, path, headers, ...options }).end(),
        'response',
      );
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
  };
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (await server.get('/_next/static/none').catch(() => false)) return server;
    await sleep(100);
  }
  child.kill();
  throw new Error(`The server did not start:\n${log}`);
}

export const start = (folder, env, host = 'localhost') =>
  serve([nextIn(folder), 'start', '-H', host], folder, env);

export const dev = (folder, flags = [], env) =>
  serve([...commandFor('dev', folder, flags), '-H', 'localhost'], folder, env);
