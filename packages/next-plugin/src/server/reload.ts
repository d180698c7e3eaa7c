import { createQueue } from '@ftlkit/core';
import { allAssemblies } from './bundles.js';

const enqueue = createQueue();

/**
 * With `load: 'runtime'`, reads the `.ftl` files again and has static pages rendered anew. Call it
 * from a Route Handler or a Server Action. If it rejects, the old texts are still being served.
 */
export async function reloadMessages(): Promise<void> {
  // In development, edits show by themselves.
  if (process.env.NODE_ENV === 'development') return;
  await enqueue(reloadAll);
  // Loaded late, since it needs globals that a unit test may lack.
  const { revalidatePath } = await import('next/cache.js');
  revalidatePath('/', 'layout');
}

async function reloadAll(): Promise<void> {
  const prepared = Object.values(allAssemblies()).map((source) => {
    if (source.prepareReload) return source.prepareReload();
    throw new Error("reloadMessages() needs the option load: 'runtime' in withFluent().");
  });
  for (const swap of await Promise.all(prepared)) swap();
}
