/** The code that few visits need. It is one chunk, which is loaded when the language is first switched or a message is missed, or for `lazy-rich.ts`. */

export { download } from './download.js';
export { beginArrival, endArrival, setLocaleIn } from './switch-locale.js';
export { richFormatOf } from '@ftlkit/react/routes';
