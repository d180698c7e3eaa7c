import type { Unlocalized } from '../routing/unlocalized.js';

export const unlocalized = undefined as Unlocalized | undefined;
