// The same Next app, several times: 100 messages in Server Components and 30 in a Client Component.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { loadAssemblySync } from 'ftlkit/node';
import { writeFiles } from '../test/support/files.js';
import { workingCopy } from '../test/support/next.js';
import { mapValues } from './harness.js';
import { toIcu, varsFor } from './sources.js';

const json = JSON.stringify;

function pages(chosen, { imports = '', hook = '', name }) {
  const call = name ? callOf(name) : ({ text }) => json(text);
  const fromData = ({ id, vars, text }) => (name ? { id, vars } : text);
  const showRow = name ? `${name}(row.id, row.vars)` : 'row';
  const paragraphs = (list) => list.map((message) => `<p>{${call(message)}}</p>`).join('\n');
  return {
    'app/[locale]/page.js': `${imports}\nimport { Client } from './client';
      export default function Page() { ${hook} return <main>${paragraphs(chosen.slice(0, 100))}<Client /></main>; }`,
    'app/[locale]/client.js': `'use client';\n${imports}
      export function Client() { ${hook} return <div>${paragraphs(chosen.slice(100))}</div>; }`,
    // The same page, whose 30 ids are read from a file, as they would be from a database.
    'rows.data': json(chosen.slice(100).map(fromData)),
    'app/[locale]/data/page.js': `${imports}\nimport { readFileSync } from 'node:fs';\nimport { Rows } from './rows';
      export default function Page() { ${hook} return <main>${paragraphs(chosen.slice(0, 100))}<Rows rows={JSON.parse(readFileSync('rows.data', 'utf8'))} /></main>; }`,
    'app/[locale]/data/rows.js': `'use client';\n${imports}
      export function Rows({ rows }) { ${hook} return <div>{rows.map((row, at) => <p key={at}>{${showRow}}</p>)}</div>; }`,
    'app/[locale]/live/page.js':
      "export { default } from '../page';\nexport const dynamic = 'force-dynamic';",
  };
}

const layout = (head, locale, body) => `${head}
  export default async function Layout({ children, params }) {
    const { locale } = await ${locale};
    return <html lang={locale}><body>${body}</body></html>;
  }`;

const callOf =
  (name) =>
  ({ id, vars }) =>
    `${name}(${json(id)}${vars ? `, ${json(vars)}` : ''})`;
const staticParams = (locales) =>
  `export const generateStaticParams = () => ${json(locales.map((locale) => ({ locale })))};`;

const ftlkitApp = (chosen, defaultLocale) => ({
  'next.config.mjs': `import { withFluent } from 'ftlkit/next/plugin';\nexport default withFluent({}, ${json({ defaultLocale })});`,
  'proxy.js':
    "import { createFluentProxy } from 'ftlkit/next/proxy';\nexport default createFluentProxy();",
  'app/[locale]/layout.js': layout(
    "import { getFtl } from 'ftlkit/next'; import { FluentProvider } from 'ftlkit/react'; export { generateStaticParams } from 'ftlkit/next';",
    'getFtl()',
    '<FluentProvider>{children}</FluentProvider>',
  ),
  ...pages(chosen, {
    imports: "import { useFtl } from 'ftlkit/react';",
    hook: 'const { ftl } = useFtl();',
    name: 'ftl',
  }),
});

function nextIntlApp(chosen, app, defaultLocale, precompile) {
  const { locales } = app;
  const catalogs = locales.map((locale) => {
    const entries = Object.entries(app.serialize(locale).messages).filter(
      ([id]) => !/[.<]/.test(id),
    );
    return [
      `messages/${locale}.json`,
      json(mapValues(Object.fromEntries(entries), (pattern) => toIcu(pattern))),
    ];
  });
  const plugin = precompile
    ? {
        experimental: {
          messages: { path: './messages', locales: 'infer', format: 'json', precompile },
        },
      }
    : {};
  return {
    ...Object.fromEntries(catalogs),
    'next.config.mjs': `import createPlugin from 'next-intl/plugin';\nexport default createPlugin(${json(plugin)})({});`,
    'proxy.js': `import createMiddleware from 'next-intl/middleware';
      export default createMiddleware(${json({ locales, defaultLocale })});
      export const config = { matcher: '/((?!api|_next|.*\\\\..*).*)' };`,
    'i18n/request.js': `import { getRequestConfig } from 'next-intl/server';
      import { locale as readLocale } from 'next/root-params';
      export default getRequestConfig(async () => {
        const locale = await readLocale();
        return { locale, timeZone: 'UTC', messages: (await import(\`../messages/\${locale}.json\`)).default };
      });`,
    'app/[locale]/layout.js': layout(
      `import { NextIntlClientProvider } from 'next-intl';\n${staticParams(locales)}`,
      'params',
      '<NextIntlClientProvider>{children}</NextIntlClientProvider>',
    ),
    ...pages(chosen, {
      imports: "import { useTranslations } from 'next-intl';",
      hook: 'const t = useTranslations();',
      name: 't',
    }),
  };
}

/** Writes the apps, and gives their folders and the messages that they show. */
export function writeNextApps({ dir, defaultLocale, locale }) {
  const app = loadAssemblySync({ dir, defaultLocale, useIsolating: false, onError() {} });
  const ftl = app.forLocale(locale);
  const variablesIn = (name) =>
    mapValues(app.serialize(name).messages, (pattern) => json(varsFor(pattern)));
  const everywhere = app.locales.map(variablesIn);
  const usable = Object.entries(app.serialize(locale).messages).filter(
    ([id, pattern]) =>
      !/[.<]/.test(id) &&
      toIcu(pattern) &&
      everywhere.every((all) => !all[id] || all[id] === json(varsFor(pattern))),
  );
  // Spread over the catalog, and dealt so that both sides get some of every part.
  const spread = Array.from(
    { length: 130 },
    (_, index) => usable[Math.floor((((index * 17) % 130) * usable.length) / 130)],
  );
  const chosen = spread.map(([id, pattern]) => ({
    id,
    vars: varsFor(pattern),
    text: ftl(id, varsFor(pattern)),
  }));

  const hardCoded = {
    'app/[locale]/layout.js': layout(staticParams(app.locales), 'params', '{children}'),
    ...pages(chosen, {}),
  };
  const files = {
    'hard-coded': hardCoded,
    'hard-coded, with an empty proxy': {
      ...hardCoded,
      'proxy.js': 'export default function proxy() {}',
    },
    ftlkit: ftlkitApp(chosen, defaultLocale),
    'next-intl': nextIntlApp(chosen, app, defaultLocale, false),
    'next-intl precompiled': nextIntlApp(chosen, app, defaultLocale, true),
  };
  const folders = mapValues(files, (content, name) =>
    writeFiles(workingCopy(undefined, `bench/app-${name.replace(/\W+/g, '-')}`), content),
  );
  cpSync(dir, join(folders.ftlkit, 'locales'), { recursive: true });
  return { folders, chosen };
}
