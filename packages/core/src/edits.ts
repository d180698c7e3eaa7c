/** How a development server tells providers of edits. The two meet on a global, not by an import. */

import type { Bundle } from './bundle.js';

export const EDITS = 'ftlkit.edits';

/** Calls back with each newer version of a bundle, until the function that it returns is called. */
export type FollowEdits = (bundle: Bundle, show: (edited: Bundle) => void) => () => void;

/** The global in which the Vite plugin hands its bundles to a test in a browser. */
export const TEST_BUNDLES = 'ftlkit.test-bundles';
