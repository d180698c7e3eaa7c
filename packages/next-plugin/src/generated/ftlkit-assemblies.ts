import type { Bundle } from '@ftlkit/core';

/** Where the server gets an assembly's bundles from. */
export interface AssemblySource {
  locales: string[];
  defaultLocale: string;
  /** Gives the same object for as long as the messages stay the same. */
  load(locale: string): Bundle | Promise<Bundle>;
  /** Reads the files again, and gives a function that swaps the new messages in. */
  prepareReload?(): Promise<() => void>;
}

export const assemblies = undefined as Record<string, AssemblySource> | undefined;

/** In development, the report of each locale's broken entries. */
export const errorsByLocale: Record<string, string | undefined> = {};
