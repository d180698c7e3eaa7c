/**
 * Everything that ftlkit keeps on `globalThis`. A process can hold several copies of a module: one
 * for ES modules and one for CommonJS, or one in each of Next's bundles. A channel is how those copies
 * meet, and so do modules that must not import each other. Another version of ftlkit may be at the
 * other end, so a channel keeps its name and its shape.
 */

import type { Bundle } from './bundle.js';

/** Where the type is `object`, one module alone uses the channel, and declares the rest. */
interface Channels {
  /** The ambient locale of `ftlkit/node`. */
  ambient: object;
  /** With `load: 'runtime'`, the compiled assemblies, which pages and Route Handlers share. */
  assemblies: object;
  /** Set by a command that runs an app's config, to learn the options that the plugin is given. */
  'config-listener': (options: object) => void;
  /** Set by a development server. It calls back with each newer version of a bundle, until the function that it returns is called. */
  edits: (bundle: Bundle, show: (edited: Bundle) => void) => () => void;
  /** Lets a Client Component that renders on the server ask for the public keys of one message, as JSON. */
  lookup: (hash: string, id: string) => string | undefined;
  /** The public messages of each locale by their hash, which `lookup` reads. */
  rests: object;
  /** What `setTestLocale` has set. */
  'test-app': object;
  /** By assembly and locale, the bundles that the Vite plugin hands to a test in a browser. */
  'test-bundles': Record<string, Record<string, Bundle> | undefined>;
}

export type Channel<Name extends keyof Channels> = Channels[Name];

export const readChannel = <Name extends keyof Channels>(name: Name): Channels[Name] | undefined =>
  Reflect.get(globalThis, Symbol.for(`ftlkit.${name}`));

export function writeChannel<Name extends keyof Channels>(
  name: Name,
  value: Channels[Name] | undefined,
): void {
  Reflect.set(globalThis, Symbol.for(`ftlkit.${name}`), value);
}

/** Returns what a channel holds. The first copy that asks fills it with `initial`. */
export function shareOnChannel<Name extends keyof Channels, Value extends Channels[Name]>(
  name: Name,
  initial: Value,
): Value {
  if (!readChannel(name)) writeChannel(name, initial);
  return readChannel(name) as Value;
}
