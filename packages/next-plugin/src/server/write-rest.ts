/** Puts the rest of a locale among Next's static files: after a build, or in development when it is first needed. */

export function writeRest(
  buildFolder: string,
  { hash, json }: { hash: string; json: string },
): void {
  // Next's adapters mark only a few folders as immutable, and `media` is one of them.
  // With no import to resolve, a page on the edge still compiles.
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  fs?.mkdirSync(`${buildFolder}/static/media/ftlkit`, { recursive: true });
  fs?.writeFileSync(`${buildFolder}/static/media/ftlkit/${hash}.json`, json);
}
