import type { Bundle } from '@ftlkit/core';
import type { ClientLists } from '@ftlkit/core/node';
import { testApp } from '@ftlkit/react';

/** Where the server gets an assembly's bundles from. */
export interface AssemblySource {
  locales: string[];
  defaultLocale: string;
  /** Gives the same object for as long as the messages stay the same. */
  load(locale: string): Bundle | Promise<Bundle>;
  /** `client.include` and `client.exclude`, with the ids of the resources that they name. */
  lists(): ClientLists;
  /** After a build, by locale, the name of the file with its public messages. */
  restHashes?: Record<string, string>;
  /** What a bundle of `load` was before the app's transform. */
  untransformed?(bundle: Bundle): Bundle | undefined;
  /** Reads the files again, and gives a function that swaps the new messages in. */
  prepareReload?(): Promise<() => void>;
}

/** Where no plugin has run, those of `setTestLocale`. */
export function findAssemblies(): Record<string, AssemblySource> | undefined {
  const app = testApp();
  if (!app) return undefined;
  const lists = (): ClientLists => ({ include: [], exclude: [] });
  return Object.fromEntries(
    Object.entries(app.loaders).map(([name, load]) => [name, { ...app, load, lists }]),
  );
}

/** In development, the report of each locale's broken entries. */
export const errorsByLocale: Record<string, string | undefined> = {};

/** In development, where no build has written the rest of a locale. */
export const publishRest = undefined as
  ((file: { hash: string; json: string }) => void) | undefined;
