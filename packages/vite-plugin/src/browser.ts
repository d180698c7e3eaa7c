/** `ftlkit/internal/vite`: what `virtual:ftlkit` runs on. It is not part of the public API. */

import { type Bundle, type Channel, negotiate, shareOnChannel, writeChannel } from '@ftlkit/core';

export interface ServedBundle extends Bundle {
  /** In development only. */
  origin?: { assembly: string; revision: string };
}

interface Source {
  locales: string[];
  load(locale: string): Promise<ServedBundle>;
}

/** A locale that the assembly lacks gives the closest one, or else the default. */
export function createSource(
  chunks: Record<string, () => Promise<{ default: Bundle }>>,
  defaultLocale: string,
): Source {
  const locales = Object.keys(chunks);
  const load = async (locale: string): Promise<Bundle> =>
    (await chunks[negotiate(locale, locales, defaultLocale)]!()).default;
  return { locales, load };
}

/** A server may send its bundle to the browser as JSON, so that form leaves the private messages out. */
export function withPrivateMessages(open: Bundle, hidden: Bundle['messages']): Bundle {
  const whole = { ...open, messages: { ...open.messages, ...hidden } };
  return Object.defineProperty(whole, 'toJSON', { value: () => open });
}

export function offerToTests(assembly: string, bundle: Bundle): void {
  const byAssembly: Channel<'test-bundles'> = shareOnChannel('test-bundles', {});
  (byAssembly[assembly] ??= {})[bundle.locale] = bundle;
}

/** The page asks with this whether any file is broken. */
export const LOADED = 'ftlkit:loaded';

/** By assembly. The modules that import one keep this object, so an edit changes it in place. */
const current = new Map<string, { locales: string[]; source: Source }>();
/** Each brings one provider up to date. */
const followers = new Set<() => Promise<void>>();

/** In development, runs when `virtual:ftlkit` is first loaded and again after each edit. */
export function keepCurrent(
  assembly: string,
  source: Source,
  hot: { send?(event: string): void } | undefined,
): Source {
  const isEdit = current.has(assembly);
  const kept = current.get(assembly) ?? { locales: [], source };
  kept.source = source;
  kept.locales.splice(0, Infinity, ...source.locales);
  current.set(assembly, kept);
  writeChannel('edits', follow);

  for (const update of followers) void update();
  // With no provider, the texts are held by code that cannot be told.
  if (isEdit && !followers.size) globalThis.location?.reload();
  hot?.send?.(LOADED);
  return { locales: kept.locales, load: (locale) => kept.source.load(locale) };
}

const follow: Channel<'edits'> = ({ origin, locale }: ServedBundle, show) => {
  let shown = origin?.revision;
  const update = async (): Promise<void> => {
    const source = origin && current.get(origin.assembly)?.source;
    const latest = await source?.load(locale);
    const isStillWanted = followers.has(update) && source === current.get(origin!.assembly)?.source;
    if (!latest || !isStillWanted || latest.origin?.revision === shown) return;
    shown = latest.origin?.revision;
    show(latest);
  };
  if (origin) {
    followers.add(update);
    // The bundle may be older than the provider that is given it.
    void update();
  }
  return () => void followers.delete(update);
};
