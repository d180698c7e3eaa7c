import type { ServerIds } from '@ftlkit/project';

export const serverIds: ServerIds = { formatted: [], shared: [] };
