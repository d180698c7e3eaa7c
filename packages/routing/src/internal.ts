/** `@ftlkit/routing`: URLs and detection. Browsers load this entry, so it leaves out the route table. */

export { type Cookie, cookieLine, readCookie } from './cookie.js';
export { detectLocale, findDomain, hostOf } from './detect.js';
export * from './routing.js';
export * from './urls/alternates.js';
export { templateIn } from './urls/pathnames.js';
export * from './urls/paths.js';
export { decodePath, respell, withoutSlash } from './urls/spelling.js';
export * from './urls/templates.js';
