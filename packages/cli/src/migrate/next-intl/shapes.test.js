// The ways in which apps set next-intl up, each of which once gave wrong text or a failed build.
import { expect, test } from 'vitest';
import { migrated, page, proxy, request } from '../../../../../test/support/next-intl-app.js';

test("a call's own formats go into the message, or are listed if they cannot", () => {
  const { read, left } = migrated({
    'messages/en.json': '{ "a": "{n, number, money}", "b": "{d, date, short}" }',
    'app/page.js': page(`const t = useTranslations();
      t('a', { n }, { number: { money: { style: 'currency', currency: 'EUR' } } });
      t.rich('b', { d }, { dateTime: { short: { year: 'numeric' } } });
      t('a', { n }, { number: { money: { style: 'currency', currency } } });`),
  });
  expect(read('locales/en/messages.ftl')).toContain('currency: "EUR"');
  expect(left.match(/:\d+(?= +these formats)/g)).toEqual([':5', ':6']);
});

test('the calls tell how the files of a locale were put together, and which keys are lost', () => {
  const { read, left } = migrated({
    'messages/en/home.json': '{ "home": { "title": "Home" } }',
    'messages/en/api-keys.json': '{ "title": "Keys" }',
    'messages/en/shop/cart.json': '{ "title": "Cart" }',
    'app/page.js':
      page(`const [key] = [], t = useTranslations('home'), keys = useTranslations('ApiKeys'), all = useTranslations();
      return [t('title'), keys(key), all('shop.cart.title'), all('elsewhere')];`),
  });
  expect(read('locales/en/messages.ftl').match(/^\S+(?= =)/gm)).toEqual([
    'ApiKeys-title',
    'home-title',
    'shop-cart-title',
  ]);
  expect(left.match(/"\S+" is not in/g)).toEqual(['"elsewhere" is not in']);
});

const json = (path) => `(await import(\`./${path}.json\`)).default`;
const loading = (messages, before = '') =>
  request(
    `const locale = await requestLocale; ${before} return { locale, messages: ${messages} };`,
  );
const entriesIn = (resource) => resource.match(/^\S+ = .*/gm).toSorted();

test.each([
  [
    `{ ...${json('text/${locale}/z')}, ...${json('text/${locale}/a')}, Faq: ${json('faq/all.${locale}')} }`,
    '',
  ],
  [
    'deepmerge.all([z, a.default, { Faq }])',
    `const [{ default: z }, a] = await Promise.all([import(\`./text/\${locale}/z.json\`), import(\`./text/\${locale}/a.json\`)]);
    const Faq = await import(\`./faq/all.\${locale}.json\`).then((m) => m.default);`,
  ],
])('the files of a locale are put together as in %s', (messages, before) => {
  const { read } = migrated({
    'text/en/z.json': '{ "name": "Generic", "z": "Z" }',
    'text/en/a.json': '{ "name": "Acme" }',
    'text/en/admin.json': '{ "other": "Loaded by a layout" }',
    'faq/all.en.json': '{ "q": "Q" }',
    'request.js': loading(messages, before),
  });
  expect(entriesIn(read('locales/en/messages.ftl'))).toEqual([
    'Faq-q = Q',
    'name = Acme',
    'other = Loaded by a layout',
    'z = Z',
  ]);
});

const [OWN, EXTRA] = [json('text/${locale}'), json('extra/${locale}')];

test.each([
  [`combine(${OWN}, ${EXTRA})`, ''],
  [`mergeWithDefaults(${OWN}, ${EXTRA})`, ''],
  [`{ ...${OWN}, ...(isHoliday ? ${EXTRA} : {}) }`, ''],
  [`{ ...${OWN}, ...${json('${brand}/${locale}').replace('./', './extra/')} }`, ''],
  ['all', `const all = ${OWN}; Object.assign(all, ${EXTRA});`],
])('a second folder is listed where only running could tell: %s %s', (messages, before) => {
  const { read, left } = migrated({
    'text/en.json': '{ "a": "Own" }',
    'extra/en.json': '{ "a": "Extra" }',
    'extra/acme/en.json': '{ "a": "Acme" }',
    'request.js': loading(messages, before),
  });
  expect(entriesIn(read('locales/en/messages.ftl'))).toEqual(['a = Own']);
  expect(left.match(/were not converted/g)).toHaveLength(1);
});

test('a choice by the locale is followed for each', () => {
  const { read } = migrated({
    'source.json': '{ "a": "Source" }',
    'text/de.json': '{ "a": "Quelle" }',
    'legal.json': '{ "terms": "AGB" }',
    'request.js': `import source from './source.json';
      import legal from './legal.json';
      ${loading(`locale !== 'en' ? { ...${OWN}, legal } : source`)}`,
  });
  expect(['de', 'en'].map((locale) => entriesIn(read(`locales/${locale}/messages.ftl`)))).toEqual([
    ['a = Quelle', 'legal-terms = AGB'],
    ['a = Source'],
  ]);
});

const THREE = {
  'text/de.json': '{ "list": ["a"] }',
  'text/en.json': '{ "list": ["a", "b"], "offer": "Free" }',
  'text/fr.json': '{ "list": ["a", "b"], "offer": "Gratuit" }',
};

test.each([
  ["const locale = ['de', 'fr'].includes(saved) ? saved : 'fr';", 'fr'],
  ["let locale = 'fr'; if (saved.startsWith('de')) locale = 'de';", 'fr'],
  ["const names = ['de'], DEFAULT_LOCALE = 'fr', locale = await read();", 'fr'],
  ["const read = () => saved ?? 'fr', names = ['de'], locale = read();", 'fr'],
  ["const names = ['de'], locale = await read();", 'en'],
])('with no routing, the default locale of "%s" is %s', (code, expected) => {
  const { read, left } = migrated({
    ...THREE,
    'request.js': request(`${code} return { locale, messages: ${json('text/${locale}')} };`),
  });
  expect(read('fluent.config.mjs')).toContain(`defaultLocale: '${expected}'`);
  expect(left.includes('names no default locale')).toBe(expected === 'en');
});

test('the catalog that the others are merged over stays their fallback', () => {
  const { read } = migrated({
    ...THREE,
    'proxy.js': proxy("{ locales: ['de', 'en', 'fr'], defaultLocale: 'de' }"),
    'request.js': `import en from './text/en.json';
      ${loading(`locale === 'en' ? en : mergeWithFallback(${OWN}, en)`)}`,
  });
  expect(read('fluent.config.mjs')).toContain("fallbacks: { de: ['en'], fr: ['en'] }");
  expect(entriesIn(read('locales/de/messages.ftl'))).toEqual(['list-0 = a']);
});

test('what t.raw and t.has would now take from the fallback is listed', () => {
  const { left } = migrated({
    ...THREE,
    'request.js': loading(json('text/${locale}')),
    'app/page.js': page(`const t = useTranslations();
      t.raw('list');
      t.has('list'), t.raw('list.0'), t.has('nowhere');
      t.has('offer');`),
  });
  expect(left.match(/(?<=page.js:).*lacks|.*is not in/g)).toEqual([
    expect.stringMatching(/^4 .*"list.1", which de lacks/),
    expect.stringMatching(/^6 .*"offer", which de lacks/),
  ]);
});

test("with a proxy of the app's own, the routing is that of its links", () => {
  const { read } = migrated({
    ...THREE,
    'app/[locale]/page.js': loading(json('../../text/${locale}')),
    'links.js': `import { createNavigation } from 'next-intl/navigation';
      export const { Link } = createNavigation({ locales: ['en'], localePrefix: 'never' });`,
  });
  expect(read('fluent.config.mjs')).toContain("prefix: 'never'");
});

const providing = (code, locale) => `import { NextIntlClientProvider as Provider } from 'next-intl';
export default async function Page({ params }) { ${code}; return <Provider locale={${locale}} />; }`;

test("a locale that is not the URL's is listed, and so is an import in MDX", () => {
  const { read, left } = migrated({
    'package.json': '{ "dependencies": { "next-intl": "4" } }',
    'messages/en.json': '{}',
    'request.js': request(
      "const tags = { en: 'en-GB' };\nreturn { locale: tags[await requestLocale] };",
    ),
    'app/[locale]/page.js': providing('const { locale } = await params', 'locale'),
    'app/[locale]/a/page.js': `import { getLocale } from 'next-intl/server';${providing('', 'await getLocale()')}`,
    'app/[locale]/[lang]/page.js': providing('const { lang } = await params', 'lang'),
    'app/[locale]/bill/page.js': providing('const { locale } = await bill()', 'locale'),
    'app/[locale]/post.mdx':
      "```\nimport a from 'next-intl'\n```\n\nimport { useLocale } from 'next-intl'",
  });
  expect(left.match(/\S+(?= +(on the server|numbers and dates|import this))/g)).toEqual([
    'request.js:3',
    'app/[locale]/[lang]/page.js:2',
    'app/[locale]/bill/page.js:2',
    'app/[locale]/post.mdx:5',
  ]);
  expect(read('package.json')).toContain('next-intl');
});

test("the Pages Router's provider loads its bundle", () => {
  const { read } = migrated({
    'messages/en.json': '{}',
    'pages/[locale]/index.js': '',
    'pages/_app.js': providing('', 'router.query.locale'),
  });
  expect(read('pages/_app.js')).toContain('locale={router.query.locale} load={loadBundle}');
});

test('a locale below the first segment is listed', () => {
  const { left } = migrated({
    'messages/en.json': '{}',
    'proxy.js': proxy("{ locales: ['en'] }"),
    'app/[site]/[locale]/layout.js': '',
  });
  expect(left).toContain('only from the first segment');
  expect(left).not.toContain('rename the folder');
});

test('routing is read through enums and destructuring, and a catalog may have a longer name', () => {
  const { read, left } = migrated({
    'messages/en.json': '{ "a": "A" }',
    'messages/zh-CN.json': '{ "a": "甲" }',
    'app/[locale]/page.js': "export default (headers) => headers.get('X-NEXT-INTL-LOCALE');",
    'site.ts': `enum Lang { En = 'en', Zh = 'zh' }
      const site = { locales: Object.values(Lang), main: Lang.Zh, isShort: true };
      export const { locales, main: defaultLocale, isShort } = site;`,
    'proxy.js': proxy(
      "{ locales, defaultLocale, localePrefix: isShort ? 'as-needed' : 'always' }",
      "import { locales, defaultLocale, isShort } from './site';",
    ),
  });
  expect(read('fluent.config.mjs')).toMatch(/defaultLocale: 'zh'[^]*prefix: 'as-needed'/);
  expect(read('locales/zh/messages.ftl')).toContain('a = 甲');
  expect(read('app/[locale]/page.js')).toContain("'x-ftlkit-locale'");
  expect(left).toContain('was given that of zh-CN');
});

test.each([
  ['[locale]', 'const locale = await requestLocale;', false],
  ['[locale]', 'let locale = await requestLocale; locale ??= await fromProfile();', true],
  ['about', "const locale = 'en';", true],
])('under app/%s, whether "%s" is still asked: %s', (folder, code, isAsked) => {
  const { read } = migrated({
    'messages/en.json': '{}',
    [`app/${folder}/page.js`]: '',
    'routing.js':
      "import { defineRouting } from 'next-intl/routing';\ndefineRouting({ locales: ['en'] });",
    'request.js': request(`${code} return { locale };`),
  });
  expect(read('fluent.config.mjs').includes("request: 'request.js'")).toBe(isAsked);
});

test('catalogs may be modules, and what would change in silence is listed', () => {
  const { read, left } = migrated({
    'i18n/en.ts':
      "const en = { plans: [{ name: 'A' + 'B', isFree: false }], year: now() };\nexport default en;",
    'i18n/api.ts': 'export default {};',
    'proxy.js': proxy("{ locales: ['en'] }"),
    'app/[lng]/page.js': page("const t = useTranslations();\nreturn t.raw('plans');"),
  });
  expect(read('locales/en/messages.ftl')).toContain('plans-0-name = AB');
  for (const text of ['"year" is not all constants', 'rename the folder [lng]', 'booleans'])
    expect(left).toContain(text);
});

test('createTranslator becomes getTranslations where it may be awaited', () => {
  const { read, left } = migrated({
    'messages/en.json': '{}',
    'mail.js': `import { createTranslator } from 'next-intl';
export async function a(locale) { const t = createTranslator({ locale, messages, namespace: 'M' }); }
export function b(locale) { const t = createTranslator({ locale, messages }); }`,
  });
  expect(read('mail.js')).toContain("t = await getTranslations({ locale, namespace: 'M' })");
  expect(left).toMatch(/mail.js:4 +write await getTranslations/);
});

test('a @ts-expect-error goes with its error, and only new type errors are listed', () => {
  const { read, left } = migrated(
    {
      'messages/en.json': '{ "a": "A" }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, skipLibCheck: true, module: 'preserve', lib: ['es2022'] },
      }),
      'library.d.ts': `declare module "next\\u002dintl" {
        export function useTranslations(): ((key: 'a') => string) & { theirs: 1 };
      }`,
      'page.ts': page(`  const t = useTranslations();
  // @ts-expect-error -- the key is computed, and
  // this reason runs on
  // over three lines
  t(String(1));
  // @ts-expect-error
  t(1);
  const old: number = '';
  return [old, t.theirs];`),
    },
    ['typescript'],
  );
  expect(read('page.ts')).toContain(');\n  t(String(1));\n  // @ts-expect-error\n  t(1);');
  expect(left.match(/page.ts:.*/g)).toEqual([expect.stringMatching(/:8 .*'theirs' does not/)]);
});

test("a locale's index module says how its files nest", () => {
  const { read } = migrated({
    'messages/en/index.ts': `import home from './home.json'; import shared from './shared.json';
      import site from './public.json';
      export default { ...shared, Start: home, public: site } as const;`,
    'messages/en/home.json': '{ "title": "Home" }',
    'messages/en/public.json': '{ "Start": { "title": "Public" } }',
    'messages/en/shared.json': '{ "ok": "OK" }',
    'request.js': loading('(await import(`./messages/${locale}/index.ts`)).default'),
  });
  expect(entriesIn(read('locales/en/messages.ftl'))).toEqual([
    'Start-title = Home',
    'ok = OK',
    'public-Start-title = Public',
  ]);
});

test('a package that uses next-intl itself is listed, and so is its request config', () => {
  const { read, left } = migrated({
    'package.json': '{ "dependencies": {\n"next-intl": "4",\n"kit": "1",\n"other": "1" } }',
    'node_modules/kit/package.json': '{ "peerDependencies": { "next-intl": "4" }, "exports": {} }',
    'node_modules/other/package.json': '{ "devDependencies": { "next-intl": "4" } }',
    'messages/en.json': '{}',
    'i18n/request.js': "export { default } from 'kit/request';",
  });
  expect(left.match(/\S+ +\S+ uses next-intl/g)).toEqual(['package.json:3  kit uses next-intl']);
  expect(left).toContain('no call of getRequestConfig');
  expect(read('package.json')).toContain('"next-intl"');
});
