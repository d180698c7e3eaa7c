/**
 * In development, an edit reaches the browser in two parts: the new code, and the new slice. In
 * between, an id can be unknown for a moment, and that is not worth an error overlay.
 */

import { useEffect, useRef } from 'react';

const GRACE_MS = 1500;
let lastChange = -Infinity;

export function useChangeNote(slices: string): void {
  const seen = useRef(slices);
  useEffect(() => {
    if (seen.current !== slices) lastChange = performance.now();
    seen.current = slices;
  }, [slices]);
}

export function unlessHotUpdate(report: () => void): void {
  const time = performance.now();
  setTimeout(() => {
    if (lastChange < time - GRACE_MS) report();
  }, GRACE_MS);
}
