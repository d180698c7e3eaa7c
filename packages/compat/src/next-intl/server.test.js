import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { repository } from '../../../../test/support/files.js';

const ENTRY = 'ftlkit/compat/next-intl/server';

const bundled = (contents, options) =>
  build({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    metafile: true,
    logLevel: 'silent',
    ...options,
  });

test('a bundle for the browser has the same functions, which throw, and nothing of Node', async () => {
  const [{ text }] = (await bundled(`export * from '${ENTRY}';`)).outputFiles;
  expect(text).not.toContain('node:');
  const browser = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const server = await import('ftlkit/compat/next-intl/server');
  expect(Object.keys(browser).toSorted()).toEqual(Object.keys(server).toSorted());
  expect(browser.getTranslations).toThrow('getTranslations() runs only on the server');
  expect(browser.getRequestConfig(() => ({}))).toThrow('runs only on the server');
});

test.each([
  ['the edge runtime', `export * from '${ENTRY}';`, ['edge-light']],
  ['Server Components', `export * from '${ENTRY}';`, ['react-server']],
  ['Node', `export * from '${ENTRY}';`, ['node']],
  ['Jest with jsdom', `require('${ENTRY}');`, []],
])('%s gets the real functions, even with the condition "browser"', async (_, code, conditions) => {
  const { metafile } = await bundled(code, { conditions, external: ['node:*', 'next/*', 'react'] });
  expect(metafile.inputs['<stdin>'].imports[0].path).toMatch(/next-intl\/server\.js$/);
});
