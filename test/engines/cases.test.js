import { readFileSync } from 'node:fs';
import { createFtl } from 'ftlkit';
import { FluentBundle } from 'ftlkit/native';
import { describe, expect, test } from 'vitest';
import { createBrowserFtl } from '../support/browser-core.js';
import { assemblyWith } from '../support/folders.js';

const revive = (_, value) =>
  value?.$date ? new Date(value.$date) : value?.$bigint ? BigInt(value.$bigint) : value;
const cases = ['format', 'values'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), 'utf8'), revive),
);

describe.each(cases)(
  '$name',
  ({ files, options, locale, id, vars, text, reportsError = false }) => {
    test('from the assembly', () => {
      const { app, errors } = assemblyWith(files, options);
      expect(app.forLocale(locale)(id, vars)).toBe(text);
      expect(errors.length > 0).toBe(reportsError);
    });

    test.each([
      ['on a server', createFtl],
      ["with the browser's formatter", createBrowserFtl],
    ])('after JSON, %s', (_, create) => {
      const { app } = assemblyWith(files, options);
      const errors = [];
      const bundle = JSON.parse(JSON.stringify(app.serialize(locale)));
      expect(create(bundle, { onError: (error) => errors.push(error) })(id, vars)).toBe(text);
      expect(errors.length > 0).toBe(reportsError);
    });

    // The native bundle has no fallbacks.
    if (Object.keys(files).length > 1) return;
    test('from the native bundle', () => {
      const bundle = new FluentBundle([locale], { timeZone: options.timeZone });
      bundle.setUseIsolating(options.useIsolating);
      bundle.addResource(Object.values(files)[0]);
      const errors = [];
      expect(bundle.formatMany([{ id, args: vars }], errors)).toEqual([text]);
      expect(errors.length > 0).toBe(reportsError);
    });
  },
);
