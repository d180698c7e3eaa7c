import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installWithApt } from './apt.js';
import { binOf, fail, succeeds } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** From CHROMIUM_PATH, from PATH, or Playwright's own. */
export async function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const { chromium } = await import('@playwright/test');
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find(existsSync);
}

export async function ensureChromium() {
  if (await findChromium()) return;
  console.log('Installing Chromium for the browser tests.');
  const download = [binOf('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium'];
  if (succeeds(process.execPath, download, { timeout: 180_000 })) return;
  if (!installWithApt(['chromium'])) {
    fail('Chromium could not be installed: put it on PATH, or set CHROMIUM_PATH.');
  }
}
