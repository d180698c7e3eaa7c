/** Follows the files while Vite serves: new messages go to the page, and errors to its overlay. */

import { describeDiagnostics } from '@ftlkit/core/node';
import { frameOf, watchLocales } from '@ftlkit/project';
import type { ErrorPayload, ViteDevServer } from 'vite';
import { LOADED } from './browser.js';
import type { Catalog } from './catalog.js';
import { idOf, parseId } from './modules.js';

/** Gives the function that stops it. */
export function serveEdits(server: ViteDevServer, catalog: Catalog): () => void {
  const { logger } = server.config;
  const compile = (): void => {
    catalog.compile();
    const problem = catalog.failure?.message ?? catalog.report;
    if (problem) logger.warn(problem);
  };
  const showError = (): void => {
    const err = errorOf(catalog);
    if (err) server.ws.send({ type: 'error', err });
  };

  compile();
  // An update clears the overlay, so the page asks once it has taken one in.
  const following = new WeakSet<object>();
  server.ws.on(LOADED, (_, { socket }) => {
    following.add(socket);
    showError();
  });
  return watchLocales(catalog.project, () => {
    const before = contentsOf(catalog);
    compile();
    const after = contentsOf(catalog);
    const isChanged = (id: string): boolean => !after.has(id) || after.get(id) !== before.get(id);
    const isUsedOnServer = reloadModules(server, isChanged);
    // A page that got its bundle from a loader on the server has no module that could be updated.
    for (const client of isUsedOnServer ? server.ws.clients : [])
      if (!following.has(client.socket)) client.send({ type: 'full-reload' });
    // A page that never got the module has nothing to update.
    if (!before.size && after.size) server.ws.send({ type: 'full-reload' });
  });
}

/** The JSON of each bundle, by the id of its module. */
function contentsOf(catalog: Catalog): Map<string, string> {
  const modules = Object.entries(catalog.assemblies).flatMap(([assembly, { locales }]) =>
    locales.map((locale) => ({ assembly, locale })),
  );
  return new Map(
    modules.map((name) => [
      idOf(name),
      JSON.stringify([
        catalog.bundle(name.assembly, name.locale),
        catalog.privateMessages(name.assembly, name.locale),
      ]),
    ]),
  );
}

/** Returns whether a server render has used a bundle that has changed. */
function reloadModules(server: ViteDevServer, isChanged: (id: string) => boolean): boolean {
  let isUsed = false;
  // Vite 5 has one graph, and it is the server's.
  const environments = server.environments ? Object.values(server.environments) : [server as never];
  for (const environment of environments) {
    const { moduleGraph } = environment;
    const ours = [...moduleGraph.idToModuleMap].filter(([id]) => parseId(id) && isChanged(id));
    isUsed ||= ours.some(([id]) => parseId(id)!.locale) && environment.name !== 'client';
    // The time gives a module a new URL, so that the browser fetches it again.
    for (const [, module] of ours)
      moduleGraph.invalidateModule(module, new Set(), Date.now(), true);
    for (const [id, module] of ours)
      if (!parseId(id)!.locale) void environment.reloadModule(module);
  }
  return isUsed;
}

function errorOf({ failure, diagnostics, project }: Catalog): ErrorPayload['err'] | undefined {
  const common = { plugin: 'ftlkit', stack: '' };
  if (failure) return { ...common, message: failure.message };
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (!errors[0]) return undefined;
  const { file, line, column } = errors[0];
  return {
    ...common,
    message: describeDiagnostics(errors, project.root),
    loc: { file, line, column },
    frame: frameOf(errors[0]),
  };
}
