/** A build cannot run the app's `transform`, so the browser does. Only an app that has one downloads this. */

import { type Bundle, transformMessages } from '@ftlkit/core';
import type { LoadRest } from './slice-type.js';

/** The setup module may import ftlkit, so its export is read only when it is needed. */
type ReadTransform = () => (text: string, locale: string) => string;
type Loaders = Record<string, () => Promise<{ default: Bundle }>>;

export const transformingRest =
  (load: LoadRest, read: ReadTransform): LoadRest =>
  async (rest, locale) =>
    transformMessages(await load(rest, locale), (text) => read()(text, locale));

export const transformingBundles = (loaders: Loaders, read: ReadTransform): Loaders =>
  Object.fromEntries(
    Object.entries(loaders).map(([locale, load]) => [
      locale,
      async () => {
        const { default: bundle } = await load();
        const messages = transformMessages(bundle.messages, (text) => read()(text, locale));
        return { default: { ...bundle, messages } };
      },
    ]),
  );
