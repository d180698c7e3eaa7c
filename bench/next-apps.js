// The same Next app, several times: 100 messages in Server Components and 30 in a Client Component.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadAssemblySync } from 'ftlkit/node';
import { writeFiles } from '../test/support/files.js';
import { workingCopy } from '../test/support/next.js';
import { mapValues } from './harness.js';
import { compileWithParaglide } from './paraglide.js';
import { toIcu, varsFor } from './sources.js';

const json = JSON.stringify;
const HARD_CODED_NUMBER = { imports: '', call: "'1.234,5'" };

/** `format` makes the code of a call from that of its id and variables. Without it, the text is hard-coded. */
function pages(chosen, { imports = '', hook = '', format }, clientSide = { imports, hook }) {
  const call = ({ id, vars, text }) => (format ? format(json(id), json(vars)) : json(text));
  const fromData = ({ id, vars, text }) => (format ? { id, vars } : text);
  const showRow = format ? format('row.id', 'row.vars') : 'row';
  const paragraphs = (list) => list.map((message) => `<p>{${call(message)}}</p>`).join('\n');
  return {
    'app/[locale]/page.js': `${imports}\nimport { Client } from './client';
      export default function Page() { ${hook} return <main>${paragraphs(chosen.slice(0, 100))}<Client /></main>; }`,
    'app/[locale]/client.js': `'use client';\n${clientSide.imports}
      export function Client() { ${clientSide.hook} return <div>${paragraphs(chosen.slice(100))}</div>; }`,
    // The same page, whose 30 ids are read from a file, as they would be from a database.
    'rows.data': json(chosen.slice(100).map(fromData)),
    'app/[locale]/data/page.js': `${imports}\nimport { readFileSync } from 'node:fs';\nimport { Rows } from './rows';
      export default function Page() { ${hook} return <main>${paragraphs(chosen.slice(0, 100))}<Rows rows={JSON.parse(readFileSync('rows.data', 'utf8'))} /></main>; }`,
    'app/[locale]/data/rows.js': `'use client';\n${clientSide.imports}
      export function Rows({ rows }) { ${clientSide.hook} return <div>{rows.map((row, at) => <p key={at}>{${showRow}}</p>)}</div>; }`,
    // A route whose client code uses no message.
    'app/[locale]/plain/page.js': `${imports}\nimport { Counter } from './counter';
      export default function Page() { ${hook} return <main>${paragraphs(chosen)}<Counter /></main>; }`,
    'app/[locale]/plain/counter.js': `'use client'; import { useState } from 'react';
      export function Counter() { const [count, setCount] = useState(0); return <button onClick={() => setCount(count + 1)}>{count}</button>; }`,
    'app/[locale]/live/page.js':
      "export { default } from '../page';\nexport const dynamic = 'force-dynamic';",
  };
}

/** It is added only where requests are measured, since one more formatter in the app changes what its chunks hold. */
export const numberPage = (folder, number = HARD_CODED_NUMBER) => ({
  'app/[locale]/number/page.js': `import { Price } from './price'; export const dynamic = 'force-dynamic';
    ${readFileSync(join(folder, 'app/[locale]/page.js'), 'utf8').replace('./client', '../client').replace('<Client />', '<Client /><Price />')}`,
  'app/[locale]/number/price.js': `'use client';\n${number.imports}
    export function Price() { return <b>{${number.call}}</b>; }`,
});

const layout = (head, locale, body) => `${head}
  export default async function Layout({ children, params }) {
    const { locale } = await ${locale};
    return <html lang={locale}><body>${body}</body></html>;
  }`;

const callOf = (name) => (id, vars) => `${name}(${id}${vars ? `, ${vars}` : ''})`;
const staticParams = (locales) =>
  `export const generateStaticParams = () => ${json(locales.map((locale) => ({ locale })))};`;

export const HOOKS = {
  ftlkit: {
    imports: "import { useFtl } from 'ftlkit/react';",
    hook: 'const { ftl } = useFtl();',
    format: callOf('ftl'),
    number: {
      imports: "import { useFormat } from 'ftlkit/react';",
      call: 'useFormat().number(1234.5)',
    },
  },
  'next-intl': {
    imports: "import { useTranslations } from 'next-intl';",
    hook: 'const t = useTranslations();',
    format: callOf('t'),
    number: {
      imports: "import { useFormatter } from 'next-intl';",
      call: 'useFormatter().number(1234.5)',
    },
  },
};

export const ftlkitApp = (options) => ({
  'next.config.mjs': `import { withFluent } from 'ftlkit/next/plugin';\nexport default withFluent({}, ${json(options)});`,
  'proxy.js':
    "import { createFluentProxy } from 'ftlkit/next/proxy';\nexport default createFluentProxy();",
  'app/[locale]/layout.js': layout(
    "import { getFtl } from 'ftlkit/next'; import { FluentProvider } from 'ftlkit/react'; export { generateStaticParams } from 'ftlkit/next';",
    'getFtl()',
    '<FluentProvider>{children}</FluentProvider>',
  ),
});

function icuOf(app, locale) {
  const entries = Object.entries(app.serialize(locale).messages).filter(([id]) => !/[.<]/.test(id));
  return mapValues(Object.fromEntries(entries), (pattern) => toIcu(pattern));
}

/** Each call is given the locale, which is the leanest way to use it in Next. */
function paraglideApp(chosen, app) {
  const messages = "import * as m from '@/paraglide/messages.js';";
  const server = {
    imports: `${messages} import { use } from 'react'; import { locale as readLocale } from 'next/root-params';`,
    hook: 'const locale = use(readLocale());',
    format: (id, vars = '{}') => `m[${id}](${vars}, { locale })`,
  };
  return {
    'jsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./*'] } } }),
    'app/[locale]/layout.js': layout(staticParams(app.locales), 'params', '{children}'),
    ...pages(chosen, server, {
      imports: `${messages} import { useParams } from 'next/navigation';`,
      hook: 'const { locale } = useParams();',
    }),
  };
}

export function nextIntlApp(app, defaultLocale, precompile) {
  const { locales } = app;
  const catalogs = locales.map((locale) => [`messages/${locale}.json`, json(icuOf(app, locale))]);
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
  };
}

/** Writes the named apps, and gives their folders and the messages that they show. */
export function writeNextApps({ dir, defaultLocale, locale, locales }, names) {
  const load = (more) =>
    loadAssemblySync({ dir, defaultLocale, useIsolating: false, onError() {}, ...more });
  const [whole, app] = [load(), load({ locales })];
  const ftl = app.forLocale(locale);
  const variablesIn = (name) =>
    mapValues(whole.serialize(name).messages, (pattern) => json(varsFor(pattern)));
  const everywhere = whole.locales.map(variablesIn);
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
    'hard-coded': () => hardCoded,
    'hard-coded, with an empty proxy': () => ({
      ...hardCoded,
      'proxy.js': 'export default function proxy() {}',
    }),
    ftlkit: () => ({ ...ftlkitApp({ defaultLocale, locales }), ...pages(chosen, HOOKS.ftlkit) }),
    'next-intl': () => ({
      ...nextIntlApp(app, defaultLocale, false),
      ...pages(chosen, HOOKS['next-intl']),
    }),
    'next-intl precompiled': () => ({
      ...nextIntlApp(app, defaultLocale, true),
      ...pages(chosen, HOOKS['next-intl']),
    }),
    Paraglide: () => paraglideApp(chosen, app),
  };
  const folders = Object.fromEntries(
    names.map((name) => [
      name,
      writeFiles(workingCopy(undefined, `bench/app-${name.replace(/\W+/g, '-')}`), files[name]()),
    ]),
  );
  if (folders.ftlkit) cpSync(dir, join(folders.ftlkit, 'locales'), { recursive: true });
  if (folders.Paraglide) {
    const catalogs = Object.fromEntries(app.locales.map((name) => [name, icuOf(app, name)]));
    compileWithParaglide(catalogs, defaultLocale, join(folders.Paraglide, 'paraglide'));
  }
  return { folders, chosen };
}
