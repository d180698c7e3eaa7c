import { readClock } from '@ftlkit/react';
import { cache } from 'react';

/** One time for a whole server render, so that `getNow()` and `useNow()` agree. */
export const requestTime = cache((): Date => new Date(readClock()));
