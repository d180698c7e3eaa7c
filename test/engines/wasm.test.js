// The WebAssembly build against the addon. `npm run setup:wasm` makes it.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { addon } from '../../packages/core/src/addon/index.js';
import { wasmCompiler } from '../../packages/core/src/addon/wasm.js';
import { planAssemblySync } from '../../packages/core/src/node/compile.js';
import { SOURCES } from '../../scripts/steps/addon.js';
import { isStale } from '../../scripts/steps/stale.js';
import { WASM } from '../../scripts/steps/wasm.js';
import { mutant } from '../hostile/fuzzer.js';
import { HOSTILE } from '../hostile/inputs.js';
import { repository, testData } from '../support/files.js';
import { folderWith } from '../support/folders.js';
import { randomFrom } from '../support/random.js';

const file = join(repository, WASM);

function planFor(dir, options) {
  const plan = planAssemblySync({ dir, defaultLocale: 'en', outline: true, ...options });
  return JSON.stringify(plan.nativePlan);
}

afterEach(() => vi.restoreAllMocks());

describe.skipIf(isStale(WASM, SOURCES))('WebAssembly', () => {
  const wasm = existsSync(file) && wasmCompiler(file);
  const textOf = (results) =>
    results.map((each) => [each.messages, each.diagnostics, each.outline].join('\n'));
  function expectSameBytes(plan) {
    const [theirs, ours] = [addon(), wasm].map((compiler) => textOf(compiler.compileSync(plan)));
    // Not by toEqual, whose diff of megabytes would not end.
    expect(ours.map((text, at) => text === theirs[at])).toEqual(theirs.map(() => true));
  }

  test.skipIf(!testData).each([
    ['monitor', { pseudo: true, useIsolating: 'auto' }],
    ['profiler', { defaultLocale: 'en-US', splitText: true }],
    ['firefox-source', { defaultLocale: 'en-US' }],
  ])("gives the addon's bytes for %s", (name, options) => {
    expectSameBytes(planFor(join(testData, 'corpora', name), options));
  });

  test.skipIf(!testData)('and for the conformance files', () => {
    const plan = JSON.parse(planFor(folderWith({ 'en/a.ftl': '' })));
    const folder = join(testData, 'conformance/syntax');
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.ftl'))) {
      plan.scopes[0].layers = [
        [{ file: join(folder, name) }, { file: folder }, { file: 'gone.ftl' }],
      ];
      expectSameBytes(JSON.stringify(plan));
    }
  });

  test.each(HOSTILE)('and for %s', (_, source) => {
    expectSameBytes(planFor(folderWith({ 'en/a.ftl': source() })));
  });

  test('and for mutated files', () => {
    const random = randomFrom(15);
    const files = Array.from({ length: 500 }, (_, at) => [`x${at}/a.ftl`, mutant(random)]);
    expectSameBytes(
      planFor(folderWith({ 'en/a.ftl': mutant(random), ...Object.fromEntries(files) })),
    );
  });

  test('a trap costs its entry alone, and one outside any entry costs its load alone', () => {
    const plan = planFor(folderWith({ 'en/a.ftl': 'a = A\nb = B\nc = C' }));
    expect(() =>
      wasm.compileSync(plan.replace(/"scopes":.*?"targets"/, '"scopes":[],"targets"')),
    ).toThrow('unreachable');

    // No input is known to trap, so the entry at byte 6 is made to.
    const { Instance } = WebAssembly;
    vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, { host }) {
      const enter = (...place) => {
        const goesOn = host.enter(...place);
        if (goesOn && place[2] === 6) throw new WebAssembly.RuntimeError('unreachable');
        return goesOn;
      };
      return new Instance(module, { host: { ...host, enter } });
    });
    const [{ messages, diagnostics }] = wasm.compileSync(plan);
    expect(JSON.parse(messages)).toEqual({ a: 'A', c: 'C' });
    expect(JSON.parse(diagnostics)).toMatchObject([{ id: 'b', line: 2, code: 'limit' }]);
  });
});
