import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** The folder with `corpora` and `conformance`. Suites that need it are skipped without it. */
export const testData = process.env.FTLKIT_TEST_DATA;

export const CORPORA = { monitor: 'en', profiler: 'en-US', 'firefox-source': 'en-US' };

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder with these files, outside the checkout, and a function that removes it. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ftlkit-')));
  return [writeFiles(folder, files), () => rmSync(folder, { recursive: true, force: true })];
}

/** The text of each resource under a locale's folder, in the order that they load in. */
export function sourcesOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ftl'));
  return names.toSorted().map((name) => readFileSync(join(folder, name), 'utf8'));
}
