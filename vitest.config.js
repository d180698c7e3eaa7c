import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { ENTRIES } from './scripts/steps/entries.js';

export default defineConfig({
  oxc: { include: /\.[cm]?tsx?$|\.jsx$/, jsx: { runtime: 'automatic' } },
  resolve: {
    alias: Array.from(ENTRIES, ([name, file]) => ({
      find: RegExp(`^${name}$`),
      replacement: file,
    })),
  },
  test: {
    include: ['{packages,test}/**/*.test.{js,jsx}'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The host's language and zone must not show, so they are ones that would.
    env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
  },
});
