/** Reads from each bundler's config how it resolves imports. */

import type { Resolution } from '@ftlkit/project';
import type { NextConfig } from 'next';

type Aliases = Record<string, string[]>;

function aliasesOf(given: object, conditions: string[] = []): Aliases {
  const targetsOf = (target: unknown): string[] => {
    if (typeof target === 'string' || Array.isArray(target)) return [target].flat();
    const branch = Object.entries(target || {}).find(([name]) => conditions.includes(name));
    return branch ? targetsOf(branch[1]) : [];
  };
  const entries = Object.entries(given).map(([name, target]) => [name, targetsOf(target)] as const);
  return Object.fromEntries(entries.filter(([, targets]) => targets.length));
}

export function turbopackResolution({ turbopack = {} }: NextConfig): Resolution {
  const { resolveAlias = {}, resolveExtensions = [] } = turbopack;
  return {
    aliases: {
      server: aliasesOf(resolveAlias, ['default']),
      client: aliasesOf(resolveAlias, ['browser', 'default']),
    },
    extensions: resolveExtensions,
  };
}

/** `nextsOwn` are the aliases that were there before the app's `webpack` function ran. */
export function withWebpackResolution(
  { aliases }: Resolution,
  { alias = {}, extensions = [] }: { alias?: object; extensions?: string[] } = {},
  nextsOwn: Record<string, unknown> = {},
): Resolution {
  const added = aliasesOf(
    Object.fromEntries(Object.entries(alias).filter(([name, target]) => nextsOwn[name] !== target)),
  );
  return {
    aliases: { server: { ...aliases.server, ...added }, client: { ...aliases.client, ...added } },
    extensions: extensions.filter((ending) => ending.startsWith('.')),
  };
}
