/** With extensions, so that Node can load them in a test. In an app they have none, or Turbopack would miss its aliases. */

export { cookies, headers } from 'next/headers.js';
// Vitest's vmThreads pool cannot load `next/navigation` as a whole.
export { notFound } from 'next/dist/client/components/not-found.js';
export { unstable_rethrow } from 'next/dist/client/components/unstable-rethrow.js';

/** A unit test has no cache to renew, and may lack the globals that `next/cache` needs. */
export const revalidatePath: (path: string, type?: 'page' | 'layout') => void = () => {};
