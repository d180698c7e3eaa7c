/** The generated modules that only choose which code the app gets. */

import { routerFolder } from '../app-folder.js';
import { mayCallRich, serverIdsFile } from '../server-ids.js';
import { type Generate, importSetup, specifierOf } from './context.js';

export const setup: Generate = (loader, project) => {
  const { code, names } = importSetup(loader, project, ['functions', 'elems', 'onError']);
  return `${code}export const setup = { ${names} };`;
};

/** It is imported on first use, since it may import ftlkit, which has to have loaded by then. */
export const request: Generate = (loader, project) =>
  project.request
    ? `export const readRequest = async () => (await import(${specifierOf(loader, project.request)})).default();`
    : 'export const readRequest = undefined;';

export const next: Generate = () => "export * from '../server/next-api.js';";

export const router: Generate = (loader) =>
  loader.getOptions().bundler === 'webpack'
    ? "export { useRouter, ServerInsertedHTMLContext } from 'next/navigation';"
    : "export * from '../client/router-contexts.js';";

export const rich: Generate = (loader, project) => {
  if (!project.isDevelopment) loader.addDependency(serverIdsFile(project));
  return project.isDevelopment || mayCallRich(project)
    ? "export { richFormatOf } from '../../../react/src/rich-ftl.js';"
    : "export * from '../client/lazy-rich.js';";
};

/** This one takes the place of a file in the react package. */
export const scopes: Generate = (_, { root }) =>
  routerFolder(root, 'app')
    ? "export { useScopes } from '../../next-plugin/src/client/scopes.js';"
    : "export { useContextScopes as useScopes } from './context.js';";
