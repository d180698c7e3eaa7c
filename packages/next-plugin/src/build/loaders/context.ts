import type { NextProject } from '../next-project.js';

export interface LoaderOptions {
  project: NextProject;
  bundler: 'turbopack' | 'webpack';
  /** Changes with whatever a bundler's cache would not notice by itself. */
  fingerprint?: string;
}

/** The part of webpack's loader API that Turbopack has too. */
export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  addContextDependency(folder: string): void;
  callback(error: null, code: string, map?: unknown): void;
}

/** A bundler prints the stack, which would bury the sentence that the user needs. */
export function withoutStack(error: unknown): Error {
  const { message } = error as Error;
  return Object.assign(new Error(message), { stack: message, hideStack: true });
}

/**
 * A wrapper and the file that it wraps are told apart by a query on one of them. Under webpack a
 * Client Component cannot have one, so there the server's wrapper does.
 */
export const WRAPPER = '?ftlkit-wrapper';
export const ORIGINAL = '?ftlkit-original';
