/** What the server and the browser agree on about slices. */

import type { Bundle } from '@ftlkit/core';

export interface Slice extends Bundle {
  /** Where the other messages are. The outermost slice has it, and those inside inherit it. */
  rest?: RestName;
  /** Then the routes inside have nothing to add, and their locale does not replace it. */
  isWhole?: boolean;
}

export type RestName = [assembly: string, hash: string];

export type LoadRest = (rest: RestName, locale: string) => Promise<Bundle['messages']>;
