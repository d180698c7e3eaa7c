import type { AssemblyOptions } from '@ftlkit/core/node';
import type { Elems } from '@ftlkit/react';

/** The exports of the user's `setup` module. */
export const setup: Pick<AssemblyOptions, 'functions' | 'onError'> & { elems?: Elems } = {};
