import { expect, test } from 'vitest';
import { fuzz } from './fuzzer.js';

test('mutated files never panic, cost another entry or set the engines apart', () => {
  expect(() => fuzz(1, (round) => round < 2000)).not.toThrow();
});
