// ftlkit/testing in Vitest's browser mode, in an app that has ftlkit in its node_modules.
import { findChromium } from '../../scripts/steps/chromium.js';
import { binOf } from '../../scripts/steps/run.js';
import { writeFiles } from '../../test/support/files.js';
import { installCopy } from '../../test/support/installed.js';
import { mustRun, workingCopy } from '../../test/support/next.js';
import { expect, test } from '../support/test.js';

const TESTS = `import { Ftl } from 'ftlkit/react';
import { TestFluentProvider } from 'ftlkit/testing';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';

const htmlOf = (props) =>
  renderToStaticMarkup(createElement(TestFluentProvider, props, createElement(Ftl, { id: 'hi', vars: { name: 'Ana' } })));

test('from the plugin', () => expect(htmlOf({ locale: 'de' })).toBe('Hallo, Ana!'));
test('from a bundle', () => {
  const bundle = { version: 1, locale: 'en', dir: 'ltr', messages: { hi: 'Hi' } };
  expect(htmlOf({ bundle })).toBe('Hi');
});
test('from FTL', () => expect(() => htmlOf({ ftl: 'hi = Hi' })).toThrow('A browser cannot compile FTL'));`;

test("<TestFluentProvider> works in Vitest's browser mode", async () => {
  test.setTimeout(180_000);
  const launchOptions = { executablePath: await findChromium() };
  const folder = writeFiles(workingCopy(undefined, 'browser-tests'), {
    'locales/en/a.ftl': 'hi = Hi, { $name }!',
    'locales/de/a.ftl': 'hi = Hallo, { $name }!',
    'hi.test.js': TESTS,
    'vitest.config.js': `import { playwright } from '@vitest/browser-playwright';
import fluent from 'ftlkit/vite';
const provider = playwright({ launchOptions: ${JSON.stringify(launchOptions)} });
export default { plugins: [fluent()], test: { browser: { enabled: true, headless: true, provider, instances: [{ browser: 'chromium' }] } } };`,
  });
  installCopy(folder);
  expect(mustRun(process.execPath, [binOf('vitest'), 'run'], folder)).toContain('3 passed');
});
