/** `ftlkit/next/plugin` */

import type { NextConfig } from 'next';
import { readConfig } from '../project/config-file.js';
import type { FluentConfig } from '../project/options.js';
import { configure } from './configure.js';
import { CONFIG_LISTENER, findAppRoot } from './invocation.js';

export type { FluentConfig } from '../project/options.js';

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result;

/** Adds ftlkit to a Next config. `options` go over those of `fluent.config.*`. */
export function withFluent(
  config: ConfigFunction<NextConfig | Promise<NextConfig>>,
  options?: FluentConfig,
): ConfigFunction<Promise<NextConfig>>;
export function withFluent(
  config: Promise<NextConfig>,
  options?: FluentConfig,
): Promise<NextConfig>;
export function withFluent(config?: NextConfig, options?: FluentConfig): NextConfig;
export function withFluent(
  config: NextConfig | Promise<NextConfig> | ConfigFunction<NextConfig | Promise<NextConfig>> = {},
  options: FluentConfig = {},
): unknown {
  const listener = (globalThis as Record<symbol, ((options: FluentConfig) => void) | undefined>)[
    CONFIG_LISTENER
  ];
  if (listener) {
    listener(options);
    return config;
  }

  const root = findAppRoot();
  const apply = (resolved: NextConfig): NextConfig =>
    configure(resolved, readConfig(root, options), root);
  if (typeof config === 'function') {
    return async (...args: Parameters<ConfigFunction<unknown>>) => apply(await config(...args));
  }
  return config instanceof Promise ? config.then(apply) : apply(config);
}
