import type { Site } from '../routing/site.js';

export const site = undefined as Site | undefined;
