/** `ftl.rich` for an app whose code never calls it. Its pages download the code for tags only along with `<Ftl>`. */

import { richFormatOf as loadedRichFormatOf } from '@ftlkit/react/routes';
import { use } from 'react';
import { loadRare } from './load-rare.js';

let loading: ReturnType<typeof loadRare> | undefined;

/** An installed package that does not name ftlkit is not read, and may call it all the same. Its component then suspends. */
export const richFormatOf: typeof loadedRichFormatOf = (ftl, settings) =>
  typeof window === 'undefined'
    ? loadedRichFormatOf(ftl, settings)
    : // oxlint-disable-next-line react-hooks/rules-of-hooks -- it is called as that component renders
      (...args) => use((loading ??= loadRare())).richFormatOf(ftl, settings)(...args);
