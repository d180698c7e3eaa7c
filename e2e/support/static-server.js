import { preview } from 'vite';
import { freePort } from '../../test/support/next.js';

/** Serves a folder as a static host would. */
export async function serveFiles(outDir) {
  const port = await freePort();
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { port },
  });
  return { url: `http://localhost:${port}`, stop: () => server.close() };
}
