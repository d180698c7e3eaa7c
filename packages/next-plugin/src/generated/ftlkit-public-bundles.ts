import type { Bundle } from '@ftlkit/core';

/** By locale, a chunk with the public messages of the main assembly. */
export const loaders: Record<string, () => Promise<{ default: Bundle }>> = {};
