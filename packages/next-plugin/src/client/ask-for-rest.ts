import { getRest } from '../server/rest-action.js';
import type { LoadRest } from './slice-type.js';

/** For `load: 'runtime'`. A message is missed during a render, where a Server Action may not start, so this waits a turn. */
export const loadRest: LoadRest = ([assembly], locale) =>
  Promise.resolve()
    .then(() => getRest(assembly, locale))
    .then(JSON.parse);
