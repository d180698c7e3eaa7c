/** `ftlkit/next/plugin` */

import type { NextConfig } from 'next';
import { type FluentConfig, readConfig, reportOptions } from '@ftlkit/project';
import { configure } from './configure.js';
import { findAppRoot } from './invocation.js';

export type { FluentConfig };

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
  if (reportOptions(options)) return config;

  const root = findAppRoot();
  const apply = (resolved: NextConfig): NextConfig =>
    configure(resolved, readConfig(root, options), root);
  if (typeof config === 'function') {
    return async (...args: Parameters<ConfigFunction<unknown>>) => apply(await config(...args));
  }
  return config instanceof Promise ? config.then(apply) : apply(config);
}
