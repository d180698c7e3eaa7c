import { join } from 'node:path';
import { here } from '@ftlkit/core/node';

/** A module of this folder in the CommonJS build, for what loads it with `require`. */
export const builtFile = (name: string): string =>
  join(here, '..', '..', '..', '..', 'cjs', 'next-plugin', 'src', 'build', `${name}.js`);
