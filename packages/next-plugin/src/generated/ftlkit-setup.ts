import type { AssemblyOptions } from '../../../core/src/node/options.js';
import type { Elems } from '../../../react/src/markup.js';

/** The exports of the user's `setup` module. */
export const setup: Pick<AssemblyOptions, 'functions' | 'onError'> & { elems?: Elems } = {};
