import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folders.js';
import { compileProject, prepareProject } from './prepare.js';
import { createProject } from './project.js';
import { declarationsFor } from './types/declarations.js';

test('abridged translations give the types and the report that whole ones do', () => {
  const root = folderWith({
    'tsconfig.json': '{}',
    'locales/en/a.ftl': 'plain = Plain\nhello = Hi, { $name }\nsaved = Saved',
    'locales/pl/a.ftl': 'plain = A\nhello = { -none }\nsaved = { $gender ->\n [f] a\n *[m] b\n}',
    'locales/de/a.ftl': 'plain = B\nhello = Hallo, { $name }\nbroken = {',
  });
  const project = createProject(root, {});
  const whole = compileProject(project);
  const found = prepareProject(project);
  expect(found.map(({ locale }) => locale)).toEqual(['de', 'pl']);
  expect(found).toEqual(whole.default.diagnostics);
  const types = readFileSync(join(root, 'ftlkit-env.d.ts'), 'utf8');
  expect(types).toContain("'gender'?");
  expect(types).toBe(declarationsFor(whole));

  const { bundles } = compileProject(project, { outline: 'source', abridged: true }).default;
  expect(bundles.get('de').messages).toEqual({});
});
