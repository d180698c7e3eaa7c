/** In Next's build folder. Next's adapters mark only a few folders as immutable, and `media` is one of them. */
export const REST_FOLDER = 'static/media/ftlkit';

/** In development, the public messages of a locale are written among Next's static files when they are first needed. */
export const restWriterFor =
  (buildFolder: string) =>
  ({ hash, json }: { hash: string; json: string }): void => {
    // With no import to resolve, a page on the edge still compiles.
    const fs = globalThis.process?.getBuiltinModule?.('node:fs');
    fs?.mkdirSync(`${buildFolder}/${REST_FOLDER}`, { recursive: true });
    fs?.writeFileSync(`${buildFolder}/${REST_FOLDER}/${hash}.json`, json);
  };
