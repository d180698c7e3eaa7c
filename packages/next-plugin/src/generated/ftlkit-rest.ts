import type { LoadRest } from '../client/slice-type.js';

/** From a file of the build, or with `load: 'runtime'` from the server. */
export const loadRest = undefined as unknown as LoadRest;
