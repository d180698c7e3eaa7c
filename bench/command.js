// Measures work in a fresh process, from its start.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository } from '../test/support/files.js';
import { IMPORT_PEAK_MEMORY } from '../test/support/peak-memory.js';
import { runModule } from '../test/support/run-module.js';

const MAIN = JSON.stringify(pathToFileURL(join(repository, 'dist/esm/cli/src/main.js')));

export const measure = (work) =>
  runModule(`${IMPORT_PEAK_MEMORY}
    const [print, lines] = [console.log, []];
    console.log = (line) => lines.push(line);
    ${work};
    print(JSON.stringify({ time: performance.now(), memory: peakMemory(), said: String(lines.at(-1)).slice(-100_000) }));`);

export const measureCommand = (...args) =>
  measure(`await (await import(${MAIN})).main(${JSON.stringify(args)})`);
