import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { OUR_ENGINES } from '../support/engines.js';
import { testData } from '../support/files.js';

const FUNCTIONS = {
  CONCAT: (values) => values.join(''),
  SUM: (values) => values.reduce((sum, value) => sum + value, 0),
  IDENTITY: ([value]) => value,
};

/** Listed in docs/reference/messages.md. */
const DIFFERENCES = {
  "falls back when arguments don't match the arity": {
    value: '{IDENTITY()}',
    errors: [{ type: 'Failed' }],
  },
};

function codeOf({ type, desc = '' }) {
  if (type === 'Cyclic') return 'cycle';
  if (type === 'Failed') return 'function-failed';
  if (desc.startsWith('Unknown variable')) return 'missing-variable';
  return desc.startsWith('Unknown function') ? 'unknown-function' : 'unknown-reference';
}

/** Each test, with the resources and bundle settings of the suites around it. */
function flatten(node, outer) {
  if (node.skip) return [];
  const scope = {
    title: [outer.title, node.name].filter(Boolean).join(' › '),
    resources: [...outer.resources, ...(node.resources ?? [])],
    bundle: node.bundles?.[0] ?? outer.bundle,
  };
  if (node.asserts) return [{ ...scope, name: node.name, asserts: node.asserts }];
  return [...(node.tests ?? []), ...(node.suites ?? [])].flatMap((child) => flatten(child, scope));
}

const folder = join(testData ?? '', 'conformance/resolver');
const fixtures = (testData ? readdirSync(folder) : [])
  .filter((name) => name.endsWith('.yaml'))
  .flatMap((name) =>
    flatten(parse(readFileSync(join(folder, name), 'utf8')), { resources: [], bundle: {} }),
  );

describe.skipIf(!testData).each(Object.entries(OUR_ENGINES))(
  'resolver fixtures, %s',
  (_, engineFor) => {
    test('all are found', () => expect(fixtures.length).toBeGreaterThan(140));

    test.each(fixtures)('$title', ({ name, resources, bundle, asserts }) => {
      const wanted = Object.entries(FUNCTIONS).filter(([key]) => bundle.functions?.includes(key));
      const engine = engineFor(
        resources.map(({ source }) => source),
        {
          locale: 'en-US',
          useIsolating: bundle.useIsolating,
          functions: Object.fromEntries(wanted),
          transform: bundle.transform && ((text) => text.replaceAll('a', 'A')),
        },
      );
      const count = (code) => engine.problems.filter((problem) => problem.code === code).length;
      expect(count('syntax')).toBe(resources.flatMap(({ errors = [] }) => errors).length);
      expect(count('duplicate')).toBe(bundle.errors?.length ?? 0);

      for (const original of asserts) {
        const {
          id,
          attribute,
          args,
          missing,
          value,
          errors = [],
        } = { ...original, ...DIFFERENCES[name] };
        if (missing !== undefined) {
          expect(engine.has(id)).toBe(!missing);
          continue;
        }
        const result = engine.format(attribute ? `${id}.${attribute}` : id, args);
        expect(result.text).toBe(String(value));
        expect(result.errors.map(({ code }) => code)).toEqual(errors.map(codeOf));
      }
    });
  },
);
