// What `migrate` has to carry over, list or refuse, and what it proves.
import { expect, test } from 'vitest';
import { writeFiles } from '../../../../../test/support/files.js';
import {
  appOnNextIntl,
  migrated,
  page,
  proxy,
  request,
} from '../../../../../test/support/next-intl-app.js';
import { Accounts } from '../accounts.js';

const TWO = {
  'messages/en.json': '{ "a": "A" }',
  'messages/de.json': '{ "a": "Ä" }',
  'app/[locale]/page.js': '',
};
const routed = (options, head) => ({
  ...TWO,
  'proxy.js': proxy(`{ locales: ['en', 'de'], defaultLocale: 'en', ${options} }`, head),
});

test('an item that is neither carried over nor listed stops the run', () => {
  const accounts = new Accounts();
  accounts.open({ kind: 'option', file: 'proxy.js', name: 'domains' });
  expect(() => accounts.close()).toThrow(
    'proxy.js: the option domains was neither carried over nor listed',
  );
});

test.each([
  [
    "localePrefix: process.env.URL_STYLE ?? 'never'",
    '',
    "prefix: process.env.URL_STYLE ?? 'never'",
  ],
  [
    'localePrefix: { mode }',
    "const isShort = process.env.SHORT === '1', mode = isShort ? 'as-needed' : 'always';",
    "prefix: (process.env.SHORT === '1') ? 'as-needed' : 'always'",
  ],
  [
    "localeCookie: { secure: process.env.NODE_ENV === 'production' }",
    '',
    "secure: process.env.NODE_ENV === 'production'",
  ],
  ["localePrefix: 'as-needed'", '', 'sharedCache: true'],
  ["localeCookie: { priority: 'high' }", '', "priority: 'high'"],
])('%s is carried over', (options, head, expected) => {
  const { read, left, run } = migrated(routed(options, head));
  expect([read('fluent.config.mjs'), left, run('check').status]).toEqual([
    expect.stringContaining(expected),
    expect.not.stringContaining('proxy.js'),
    0,
  ]);
});

test('it asks for a prefix that only running could tell', () => {
  const { run, read } = appOnNextIntl(routed('localePrefix: readSetting()'));
  expect(run('migrate', '--force')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/proxy.js:3 .*--prefix/),
  });
  run('migrate', '--force', '--prefix', 'never');
  expect(read('fluent.config.mjs')).toContain("prefix: 'never'");
});

test('an option that ftlkit lacks or would refuse is listed, and the config still loads', () => {
  const { left, run } = migrated(
    routed("brandNew: 1, localePrefix: { mode: 'always', prefixes: { en: '/x', de: '/x' } }"),
  );
  expect(left).toMatch(/nothing like brandNew[^]*routing.prefixes was not carried over/);
  expect(run('check').status).toBe(0);
});

test('a locale that is added to the list later is converted', () => {
  const head = "const locales = ['en']; if (beta) locales.push('de');";
  const { read } = migrated({
    ...TWO,
    'proxy.js': proxy("{ locales, defaultLocale: 'en' }", head),
  });
  expect(read('locales/de/messages.ftl')).toContain('a = Ä');
});

test('JSON beside the catalogs is converted, listed or left alone by what it holds', () => {
  const files = {
    'messages/en.json': '{ "a": "A" }',
    'messages/sr@latin.json': '{ "a": "S" }',
    'messages/faq.json': '{ "q": "Q" }',
    'messages/draft.json': '{ "a": "D" }',
  };
  const { read, has, left } = migrated(files);
  expect([has('locales/faq'), has('locales/sr-Latn'), left.match(/messages\/\w+.json/g)]).toEqual([
    false,
    true,
    ['messages/draft.json'],
  ]);
  expect(read('fluent.config.mjs')).toContain("spellings: ['sr@latin']");
});

test.each([
  [{ 'messages/zh-t.json': '{ "a": "甲" }' }, '"zh-t" is no language tag'],
  [
    { 'app/a.js': "import { useExtracted } from 'next-intl';" },
    'useExtracted, which is not supported',
  ],
  [{ 'node_modules/next/package.json': '{ "version": "15.3.4" }' }, 'needs Next.js 15.5'],
  [{ 'package.json': '{ "dependencies": { "next": "15.3.4" } }' }, 'needs Next.js 15.5'],
  [{ 'proxy.js': proxy('{') }, 'proxy.js does not parse'],
])('it stops before any change: %j', (files, reason) => {
  const { run, has } = appOnNextIntl({ ...TWO, ...files });
  expect([run('migrate', '--force').stderr, has('locales')]).toEqual([
    expect.stringContaining(reason),
    false,
  ]);
});

test('.po catalogs are plainly not supported', () => {
  expect(appOnNextIntl({ 'messages/en.po': '' }).run('migrate', '--force').stderr).toContain(
    '.po files are not supported',
  );
});

test('a second run finishes a file that did not parse', () => {
  const code =
    "import { useFormatter } from 'next-intl';\nconst format = useFormatter();\nformat.displayName('US', 'land');";
  const { root, read, run } = migrated({
    ...TWO,
    'package.json': '{ "dependencies": { "next-intl": "4" } }',
    'request.js': request(
      "return { locale: 'en', formats: { displayName: { land: { type: 'region' } } } };",
    ),
    'app/a.js': `${code} <`,
  });
  expect(read('package.json')).toContain('next-intl');
  writeFiles(root, { 'app/a.js': code });
  expect(run('migrate').status).toBe(0);
  expect(read('app/a.js')).toMatch(/compat\/next-intl[^]*'US', \{ type: 'region' \}/);
  expect([read('package.json').includes('next-intl'), run('migrate').stdout]).toEqual([
    false,
    expect.stringContaining('has been migrated'),
  ]);
});

test('each other file that names the old catalogs is listed, and a URL of that name is not', () => {
  const { left } = migrated({
    ...TWO,
    'crowdin.yml': 'files:\n  - source: /messages/en.json',
    'scripts/sort.js': "readdirSync(join(process.cwd(), 'messages'));",
    'tests/a.test.js': "import en from '../messages/en.json';",
    'app/inbox.js': "go('/messages'); go('/messages/7'); const { messages } = props;",
  });
  expect(left.match(/\S+(?= +this names the old)/g).toSorted()).toEqual([
    'crowdin.yml:2',
    'scripts/sort.js:1',
    'tests/a.test.js:1',
  ]);
});

test('a provider gets load for state in the browser, also under [locale]', () => {
  const provider = (body) => `'use client';
    import { NextIntlClientProvider } from 'next-intl';
    import { useParams } from 'next/navigation';
    export function P() { ${body}; return <NextIntlClientProvider locale={locale} />; }`;
  const { read } = migrated({
    ...routed(''),
    'state.js': provider("const [locale] = useState('en')"),
    'store.js': provider('const { locale } = useLocale()'),
    'url.js': provider('const { locale } = useParams()'),
  });
  expect(
    ['state.js', 'store.js', 'url.js'].map((name) => read(name).includes('load={loadBundle}')),
  ).toEqual([true, true, false]);
});

test('the text is compared with next-intl, where an own format adds to the built-in one', () => {
  const { stdout, read } = migrated(
    {
      'messages/en.json':
        '{ "a": "{n, number, percent}", "b": "{n, plural, one {<b>One</b>} other {#}}", "c": "Plain" }',
      'request.js': request(
        "return { locale: 'en', formats: { number: { percent: { maximumFractionDigits: 1 } } } };",
      ),
    },
    ['next-intl'],
  );
  expect(read('locales/en/messages.ftl')).toContain('style: "percent", maximumFractionDigits: 1');
  expect(stdout).toContain(
    'Made 11 comparisons with next-intl, in 1 locale: the text is the same.',
  );
});

test('a text that differs is listed at its line', () => {
  const { stdout } = migrated(
    {
      'messages/en.json': '{ "a": "A" }',
      'messages/de.json': '{\n"a": "{n, number, ::scale/-1}" }',
    },
    ['next-intl'],
  );
  expect(stdout).toMatch(/differs in 1 message[^]*de.json:2 +"a" gave "1.234,567" and now gives/);
});

test('only the differences that apply to the app are named', () => {
  const differences = (files) =>
    /What will differ[^]*?\n\n/.exec(migrated(files).stdout)?.[0] ?? '';
  expect(differences({ 'messages/en.json': '{ "a": "A" }' })).toBe('');
  expect(
    differences({
      ...routed("localePrefix: 'as-needed'"),
      'messages/en.json': '{ "a": "A", "b": "{d, date}" }',
    }),
  ).toMatch(/1 missing[^]*Dates are in UTC[^]*loads the whole page/);
});

test('check loads .env as Next does, and takes an empty key for no key', () => {
  const { run } = migrated(
    {
      'messages/en.json': '{ "Nav": { "home": "Home" } }',
      '.env': 'SHOP_URL=set',
      'next.config.mjs':
        "import intl from 'next-intl/plugin';\nif (!process.env.SHOP_URL) throw new Error('No URL');\nexport default intl()({});",
      'app/page.js': page(
        "const t = useTranslations('Nav');\nreturn [{ name: 'home' }].map((item) => t(item.name ?? ''));",
      ),
    },
    ['next'],
  );
  expect(run('check')).toMatchObject({ status: 0, stderr: '' });
});
