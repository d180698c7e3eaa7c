import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/steps/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  // Each file builds and serves an app, which takes all the cores of a small machine.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { locale: 'en-US', launchOptions: { executablePath: await findChromium() } },
});
