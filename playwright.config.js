import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/steps/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  // Each file builds and serves an app, so more workers would only wait for the cores.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { locale: 'en-US', launchOptions: { executablePath: await findChromium() } },
});
