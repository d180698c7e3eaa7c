import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/steps/chromium.js';

/** The files in e2e/slow, and the tests that share a fixture with quick ones and are tagged. */
const SLOW = /@slow|slow[\\/]/;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  projects: [
    { name: 'e2e', grepInvert: SLOW },
    { name: 'slow', grep: SLOW },
  ],
  // Each file builds and serves an app, so more workers would only wait for the cores.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { locale: 'en-US', launchOptions: { executablePath: await findChromium() } },
});
