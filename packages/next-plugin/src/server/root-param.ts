/** `next/root-params` for a Next before 16.3, which has it only as an experiment. */

import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';

export function rootParamInStore(name: string): string | undefined {
  const store = workUnitAsyncStorage.getStore() as
    { type: string; rootParams?: Record<string, string> } | undefined;
  // There it would not become part of the key, and all locales would share one result.
  return store?.type === 'cache' ? undefined : store?.rootParams?.[name];
}
