/** Puts the rest of a locale among Next's static files: after a build, or in development when it is first needed. */

export function writeRest(
  buildFolder: string,
  { hash, json }: { hash: string; json: string },
): void {
  // With no import to resolve, a page on the edge still compiles.
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  fs?.mkdirSync(`${buildFolder}/static/ftlkit`, { recursive: true });
  fs?.writeFileSync(`${buildFolder}/static/ftlkit/${hash}.json`, json);
}
