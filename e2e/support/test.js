import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { repository, scratchFolder } from '../../test/support/files.js';
import { serve, workingCopy } from '../../test/support/next.js';

export { expect };

export const test = base.extend({
  /** What the browser logged as an error or warning. A test fails if it leaves any in here. */
  problems: [
    async ({ page }, provide) => {
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        const isFavicon = message.location().url.endsWith('/favicon.ico');
        if (['error', 'warning'].includes(message.type()) && !isFavicon)
          problems.push(message.text());
      });
      await provide(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

const FIXTURES = join(repository, 'e2e/fixtures');

/** The `base` fixture, less the paths in `without`, with the named fixture laid over it. */
export function overBase(name, without = [], copy = name) {
  const folder = workingCopy(join(FIXTURES, 'base'), copy);
  for (const path of without) rmSync(join(folder, path), { recursive: true });
  cpSync(join(FIXTURES, name), folder, { recursive: true });
  return folder;
}

/** The `slices` fixture, with its workspace package linked as a package manager would. */
export function slicesApp(copy) {
  const folder = workingCopy(join(FIXTURES, 'slices'), copy);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(folder, 'workspace'), join(folder, 'node_modules/workspace-ui'), 'junction');
  return folder;
}

/** Starts a server before the tests around the call, and stops it after them. */
export function serving(launch) {
  const server = {};
  test.beforeAll(async () => {
    test.setTimeout(600_000);
    Object.assign(server, await launch());
  });
  test.afterAll(() => server.stop?.());
  return server;
}

/** Stops a server that a test started. The page leaves first, or it would log the requests that are cut off. */
export const leaveAndStop = (page, server) => page.goto('about:blank').finally(server.stop);

/** Runs the standalone output from a copy outside the checkout, and lists the files in it. */
export async function serveStandalone(folder) {
  const [copy, remove] = scratchFolder();
  const app = join(copy, relative(process.env.FTLKIT_TEST_INSTALL ?? repository, folder));
  cpSync(join(folder, '.next/standalone'), copy, { recursive: true, verbatimSymlinks: true });
  cpSync(join(folder, '.next/static'), join(app, '.next/static'), { recursive: true });
  const server = await serve([join(app, 'server.js')], copy);
  const files = readdirSync(copy, { recursive: true });
  return { ...server, app, files, stop: () => server.stop().then(remove) };
}

/** Opens a page, and waits until React has hydrated it. */
export async function open(page, url) {
  const response = await page.goto(url);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('button, select')].every((node) =>
      Object.keys(node).some(
        (key) => key.startsWith('__reactProps') || node.closest('nextjs-portal'),
      ),
    ),
  );
  return response;
}

export const withoutMarks = (text) => text.replace(/[\u2068\u2069]/g, '');

export const expectText = (locator, text) =>
  expect.poll(async () => withoutMarks((await locator.allTextContents()).join('|'))).toBe(text);
