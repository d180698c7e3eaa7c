/** The command runs an app's Next or Vite config to learn the options that its plugin is given. */

import { readChannel, writeChannel } from '@ftlkit/core';
import type { FluentConfig } from './options.js';

export function listenForOptions(listener: (options: FluentConfig) => void): void {
  writeChannel('config-listener', listener);
}

/** Returns whether a command took the options, in which case the plugin has nothing more to do. */
export function reportOptions(options: FluentConfig): boolean {
  const listener = readChannel('config-listener');
  listener?.(options);
  return !!listener;
}
