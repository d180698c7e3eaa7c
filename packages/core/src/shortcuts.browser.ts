/** Stands in for `shortcuts.ts`, by the `browser` field of package.json. The results are the same. */

import type * as Shortcuts from './shortcuts.js';

export const speedUp: typeof Shortcuts.speedUp = (formatFor) => formatFor;

export const keysOf: typeof Shortcuts.keysOf = Object.keys;
