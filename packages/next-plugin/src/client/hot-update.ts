/**
 * In development, an edit reaches the browser in two parts: the new code, and the new slice. In
 * between, an id can be unknown for a moment, and that is not worth an error overlay.
 */

const GRACE_MS = 1500;
let lastChange = -Infinity;

const seen = new WeakMap<object, string>();

export function noteSlices(provider: object, json: string): void {
  if (seen.has(provider) && seen.get(provider) !== json) lastChange = performance.now();
  seen.set(provider, json);
}

export function unlessHotUpdate(report: () => void): void {
  const time = performance.now();
  setTimeout(() => {
    if (lastChange < time - GRACE_MS) report();
  }, GRACE_MS);
}
