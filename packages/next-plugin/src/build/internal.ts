/** `@ftlkit/next-plugin`: what the command may know of a Next app. */

export { LOCALE_SEGMENT, routerFolder } from './app-folder.js';
export { createNextProject } from './next-project.js';
export { reportRoutes, type RouteReport } from './route-report.js';
export { loadEnvFiles } from './env-files.js';
export { resolveRouting } from './resolve-routing.js';
export { checkVersions, proxyName } from './versions.js';
