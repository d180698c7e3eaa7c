import { expect, test } from 'vitest';
import { browserBundle, OUR_IMPORTS } from '../bench/browser-size.js';

test('the provider, the hook and <Ftl> stay within 3,900 gzipped bytes', () => {
  expect(browserBundle(OUR_IMPORTS).gzipped).toBeLessThanOrEqual(3900);
});

test('nothing that a browser or the proxy loads reaches Node, the addon or eval', () => {
  const entries = ['ftlkit', 'ftlkit/react', 'ftlkit/next/navigation', 'ftlkit/next/proxy'];
  // esbuild fails on an import of a Node module.
  const { text } = browserBundle(
    entries.map((name, at) => `export * as m${at} from '${name}';`).join(''),
  );
  expect(text).not.toMatch(
    /\beval\(|\bFunction\(|getBuiltinModule|dangerouslySetInnerHTML|DOMParser/,
  );
});
