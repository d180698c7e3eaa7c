import type { Site } from '@ftlkit/routing/table';

export const site = undefined as Site | undefined;
