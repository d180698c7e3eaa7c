import type * as Rare from './rare.js';

/** As much of `rare.ts` as has been loaded. */
export const rare: Partial<typeof Rare> = {};

export const loadRare = async (): Promise<typeof Rare> =>
  Object.assign(rare, await import('./rare.js'));
