import { expect, test } from 'vitest';
import { runModule } from './run-module.js';
import { IMPORT_PEAK_MEMORY } from './peak-memory.js';

test("a process's peak counts what it held, and not what its parent holds", () => {
  const held = Buffer.alloc(300 * 2 ** 20, 1);
  const [before, after] = runModule(`${IMPORT_PEAK_MEMORY}
    const before = peakMemory();
    Buffer.alloc(100 * 2 ** 20, 1);
    console.log(JSON.stringify([before, peakMemory()]));`);
  expect(before).toBeLessThan(held.length / 2 ** 20 / 2);
  expect(after - before).toBeGreaterThan(90);
});
