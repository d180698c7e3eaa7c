/** `@ftlkit/next-plugin`: what the command may know of a Next app. */

export { LOCALE_SEGMENT, routerFolder } from './app-folder.js';
export { createNextProject } from './next-project.js';
export { reportRoutes, type RouteReport } from './route-report.js';
export { proxyName } from './versions.js';
