/** The command runs an app's Next or Vite config to learn the options that its plugin is given. */

import type { FluentConfig } from './options.js';

// The config may load another copy of this module.
const LISTENER = Symbol.for('ftlkit.config-listener');
const shared = globalThis as Record<symbol, ((options: FluentConfig) => void) | undefined>;

export function listenForOptions(listener: (options: FluentConfig) => void): void {
  shared[LISTENER] = listener;
}

/** Whether the command took them, in which case the plugin has nothing more to do. */
export function reportOptions(options: FluentConfig): boolean {
  shared[LISTENER]?.(options);
  return !!shared[LISTENER];
}
