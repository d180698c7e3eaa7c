import type { InterceptionTest } from '../client/intercepted.js';

/** Only an app with intercepting routes has one. */
export const isIntercepted = undefined as InterceptionTest | undefined;
