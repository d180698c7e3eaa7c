/** The getter from `next/root-params`, if the locale's segment is a root parameter. */
export const readRootParam = undefined as (() => Promise<string | undefined>) | undefined;
