import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { carryOut } from './carry-out.js';
import { Plan } from '@ftlkit/catalog';

test('no edit is written if one would break the syntax of a file', () => {
  const root = folderWith({ 'a.js': 'one();', 'b.js': 'two();' });
  const plan = new Plan(root);
  plan.edit(join(root, 'a.js'), 'three();', 'test');
  plan.edit(join(root, 'b.js'), 'two() four()', 'test');
  expect(() => carryOut(plan, {})).toThrow(/b\.js would no longer parse/);
  expect(readFileSync(join(root, 'a.js'), 'utf8')).toBe('one();');
});
