/** What `generated/ftlkit-next.ts` becomes in an app. Outside of one, Node cannot load these modules. */

export { revalidatePath } from 'next/cache';
export { cookies, headers } from 'next/headers';
export { notFound, unstable_rethrow } from 'next/navigation';
