import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { FRESH_APP } from '../../../../test/support/fresh-app.js';
import { committed, READY_PROXY, SHOP_APP } from '../../../../test/support/shop-app.js';

function snapshot(root) {
  const files = readdirSync(root, { recursive: true }).filter(
    (name) => !/^\.git\b/.test(name) && statSync(join(root, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(root, name), 'utf8')]),
  );
}

test('a fresh app is set up, each change is named, and a second run changes nothing', () => {
  const fresh = { ...FRESH_APP, 'locales/en/old.json': '{}' };
  const root = folderWith(fresh);
  const { stdout } = ftlkit(root, ['init', '--default-locale', 'pt_br']);
  const after = snapshot(root);
  for (const name of Object.keys(after).filter((key) => after[key] !== fresh[key]))
    expect(stdout).toContain(name.startsWith('.ftlkit/') ? '.ftlkit' : join(name));
  expect(after['next.config.ts']).toContain(
    "export default withFluent(nextConfig, { defaultLocale: 'pt-BR', useIsolating: 'auto', routing: { sharedCache: true } });",
  );
  expect(after['locales/pt-BR/app.ftl']).toContain('hello-world');
  expect(after['app/[locale]/page.tsx']).toBe(FRESH_APP['app/page.tsx']);
  expect(after['app/[locale]/layout.tsx']).toMatch(
    /LayoutProps<'\/\[locale\]'>[^]*lang=\{locale\} dir=\{dir\} className="app"/,
  );

  expect(ftlkit(root, ['init']).stdout).toContain('Nothing was changed.');
  expect(snapshot(root)).toEqual(after);
});

test("an app's AGENTS.md keeps its text, and is pointed to the docs once", () => {
  const root = folderWith({ ...FRESH_APP, 'AGENTS.md': '# Rules' });
  for (let round = 0; round < 2; round++) ftlkit(root, ['init']);
  expect(snapshot(root)['AGENTS.md']).toMatch(
    /^# Rules\n\n## Localization\n\n.*ftlkit\/AGENTS\.md`\.\n$/,
  );
});

const READY = { ...SHOP_APP, 'proxy.ts': READY_PROXY };
const PAGE = FRESH_APP['app/page.tsx'];

function run(files, ...args) {
  const root = committed(folderWith(files));
  const before = snapshot(root);
  return { root, before, ...ftlkit(root, ['init', ...args]), after: snapshot(root) };
}

const move = (files) => run({ ...READY, ...files }, '--move');
const configWith = (body) => ({ 'next.config.ts': `export default { ${body} };\n` });

describe('in place', () => {
  test('an existing app keeps its files and its proxy, and is told of the other way', () => {
    const { before, after, stdout, status } = run(SHOP_APP);
    expect(
      Object.keys(after)
        .filter((name) => after[name] !== before[name])
        .toSorted(),
    ).toEqual([
      '.ftlkit/ledger/.gitattributes',
      '.gitignore',
      'app/layout.tsx',
      'locales/en/app.ftl',
      'next.config.ts',
      'tsconfig.json',
    ]);
    expect(after['app/layout.tsx']).toMatch(/lang=\{locale\} dir=\{dir\}[^]*<FluentProvider><Menu/);
    expect(stdout).toContain('ftlkit init --move');
    expect(status).toBe(0);
  });

  test("the layout's language is the default, and its style is kept", () => {
    const { after } = run({
      ...SHOP_APP,
      'app/layout.tsx':
        '// Größe 😀\r\nimport "./globals.css"\r\nconst L = ({ children, dir }) => {\r\n\treturn <html lang="de"><body>{children}</body></html>\r\n}\r\nexport default L\r\n',
    });
    expect(after['app/layout.tsx']).toBe(
      '// Größe 😀\r\nimport "./globals.css"\r\nimport { getFtl } from "ftlkit/next"\r\nimport { FluentProvider } from "ftlkit/react"\r\nconst L = async ({ children, dir }) => {\r\n\tconst language = await getFtl()\r\n\treturn <html lang={language.locale} dir={language.dir}><body><FluentProvider>{children}</FluentProvider></body></html>\r\n}\r\nexport default L\r\n',
    );
    expect(after['next.config.ts']).toContain("defaultLocale: 'de'");
  });

  test.each([
    ['a client layout', { 'app/layout.tsx': `'use client';\n${SHOP_APP['app/layout.tsx']}` }],
    [
      'a hook',
      { 'app/layout.tsx': SHOP_APP['app/layout.tsx'].replace('return', 'useId(); return') },
    ],
    ['cacheComponents', configWith('cacheComponents: true')],
    ['a static export', configWith("output: 'export'")],
  ])('with %s the layout is listed, not edited', (_, files) => {
    const { before, after, stdout } = run({ ...SHOP_APP, ...files });
    expect(after['app/layout.tsx']).toBe(before['app/layout.tsx']);
    expect(stdout).toMatch(/Left for you to do:\n {2}app\/layout\.tsx:\d/);
  });

  test('a CommonJS config with another plugin is wrapped', () => {
    const { 'next.config.ts': _, ...rest } = SHOP_APP;
    const { after } = run({ ...rest, 'next.config.js': 'module.exports = withOther({});' });
    expect(after['next.config.js']).toBe(
      "const { withFluent } = require('ftlkit/next/plugin');\nmodule.exports = withFluent(withOther({}), { defaultLocale: 'en', useIsolating: 'auto', routing: { sharedCache: true } });",
    );
  });
});

describe('guards', () => {
  test('the move waits for the guard, the matcher and the composition, each named by line', () => {
    const { before, after, stdout, status } = run(SHOP_APP, '--move');
    expect(stdout).toMatch(
      /WARNING.*\n {2}proxy\.ts:4 .*fluent\.resolve.*\n {2}proxy\.ts:9 .*\/en\/dashboard/,
    );
    expect(stdout).toMatch(/Needed first:\n {2}proxy\.ts:3 .*createFluentProxy/);
    expect([status, after]).toEqual([1, before]);
  });

  test.each([
    'const { pathname: path } = request.nextUrl;',
    'const { nextUrl: { pathname } } = request;',
    "new URL(request.url)['pathname'];",
    "request.url.includes('.com/admin');",
    '/admin/.test(request.nextUrl.href);',
    "requestHeaders.set('x-url', request.url);",
    "new Headers({ 'x-url': request.url });",
    "createRouteMatcher(['/admin(.*)']);",
  ])('%s is found in a file that the proxy imports', (code) => {
    const { stdout, before, after } = move({
      'proxy.ts': `import '@/lib/auth';\n${READY_PROXY}`,
      'lib/auth.ts': `\n${code}\n`,
    });
    expect(stdout).toMatch(/WARNING.*\n {2}lib\/auth\.ts:2 /);
    expect(after).toEqual(before);
  });

  test.each([
    ["'/((?!api|_next/static|favicon.ico|.*\\\\.png$).*)'", 0],
    ["[{ source: '/:path*', missing: [] }]", 0],
    ["'/((?!api|login).*)'", 1],
    ["['/', '/(en)/:path*']", 1],
    ['paths', 1],
  ])('the matcher %s gives the exit code %i', (matcher, code) => {
    const proxy = READY_PROXY.replace(/matcher: .* \}/, () => `matcher: ${matcher} }`);
    expect(move({ 'proxy.ts': proxy }).status).toBe(code);
  });

  test('a guard that comes after the move is reported, until it is marked as wanted', () => {
    const { root } = move();
    writeFiles(root, { 'proxy.ts': `${READY_PROXY}log(request.nextUrl.pathname);\n` });
    expect(ftlkit(root, ['init']).stdout).toMatch(/WARNING.*\n {2}proxy\.ts:14 /);
    writeFiles(root, {
      'proxy.ts': `${READY_PROXY}// ftlkit-keep\nlog(request.nextUrl.pathname);\n`,
    });
    expect(ftlkit(root, ['init']).status).toBe(0);
  });

  test.each([
    "rewrites: () => [{ source: '/staff', missing: [a], destination: '/login' }]",
    "redirects: () => paths.map((source) => ({ source, missing: [a], destination: '/login', permanent: false }))",
  ])('the move waits for a guard in the config: %s', (body) => {
    expect(move(configWith(body)).stdout).toMatch(/WARNING.*\n {2}next\.config\.ts:1 /);
  });
});

describe('the move', () => {
  test('pages move, handlers stay, references follow, and a second run finds nothing', () => {
    const { root, after, stdout } = move({
      'app/faq/style.css': "@import '../globals.css';\na { background: url(../../public/a.png); }",
      'app/faq/lazy.ts': 'export const load = (name) => import(`../../lib/${name}.ts`);',
    });
    expect(stdout).not.toContain('Left for you');
    expect(after['app/[locale]/page.tsx']).toContain("'../../lib/shop'");
    expect(after['app/[locale]/layout.tsx']).toContain("'../globals.css'");
    expect(after['app/[locale]/faq/lazy.ts']).toContain('`../../../lib/${name}.ts`');
    expect(after['app/[locale]/faq/style.css']).toMatch(
      /'..\/..\/globals.*\n.*\(..\/..\/..\/public/,
    );
    expect(after['app/[locale]/products/[id]/page.tsx']).toMatch(
      /'@\/app\/\[locale\]\/products\/price'[^]*PageProps<'\/\[locale\]\/products\/\[id\]'>/,
    );
    expect(after['app/products/feed.xml/route.ts']).toContain("'../../[locale]/products/price'");
    expect(Object.keys(after)).toEqual(
      expect.arrayContaining([
        'app/robots.ts',
        'app/api/health/route.ts',
        'app/[locale]/[...rest]/page.tsx',
      ]),
    );
    expect(after['components/menu.tsx']).toContain(
      "import { Link } from 'ftlkit/next/navigation';\nimport { useParams } from 'next/navigation';\nimport { usePathname } from 'ftlkit/next/navigation';",
    );
    expect(after['next.config.ts'].match(/source: '\/:locale/g)).toHaveLength(4);

    expect(ftlkit(root, ['init', '--move']).stdout).toMatch(/^Nothing was changed\.\n\nShow a/);
    expect(snapshot(root)).toEqual(after);
  });

  test('each of several root layouts is localized', () => {
    const layout = FRESH_APP['app/layout.tsx'];
    const files = {
      'app/(a)/layout.tsx': layout,
      'app/(a)/page.tsx': PAGE,
      'app/(b)/layout.tsx': layout,
      'app/(b)/b/page.tsx': PAGE,
    };
    const { after } = run(files, '--move');
    for (const group of ['(a)', '(b)'])
      expect(after[`app/[locale]/${group}/layout.tsx`]).toMatch(
        /generateStaticParams[^]*lang=\{locale\}/,
      );
  });

  test('it lists a rule that now reaches further, and leaves rewrites as they work', () => {
    const { after, stdout } = move({
      ...configWith(`headers: () => [{ source: '/((?!faq).*)', headers: [] }],
        rewrites: () => ({
          afterFiles: [{ source: '/help', destination: '/faq' }],
          fallback: [{ source: '/:path*', destination: 'https://old.example/:path*' }],
        })`),
      'app/faq/sort.tsx': `import { usePathname } from 'next/navigation';
        export const useSort = () => history.replaceState(null, '', usePathname() + '?sort');`,
      'app/faq/page.tsx': `import './sort';\n${PAGE}`,
    });
    expect(stdout).toContain('spares /faq, but not /en/faq');
    expect(stdout).toMatch(/sort\.tsx:1 .*location\.pathname/);
    expect(stdout).not.toContain('in this rewrite');
    expect(after['app/[locale]/[...rest]/page.tsx']).toBeUndefined();
  });

  test('what it cannot do is listed by line, and again on the next run', () => {
    const { root, after, stdout } = move({
      ...configWith(
        "typedRoutes: true,\nrewrites: () => [{ source: '/help', has: [a], destination: '/faq' }]",
      ),
      'pages/old.tsx': "export { Menu as default } from '../components/menu';",
      'lib/save.ts': "revalidatePath('/faq');\nreadFileSync('app/products/price.ts');",
    });
    expect(after['app/[locale]/[...rest]/page.tsx']).toBeUndefined();
    expect(after['components/menu.tsx']).toBe(SHOP_APP['components/menu.tsx']);
    for (const output of [stdout, ftlkit(root, ['init']).stdout]) {
      expect(output).toMatch(/next\.config\.ts:3 .*destination: '\/en\/faq'/);
      expect(output).toMatch(/menu\.tsx:3 .*outside the locale/);
      expect(output).toMatch(/save\.ts:1 .*revalidatePath from 'ftlkit\/next'/);
      expect(output).toMatch(/save\.ts:2 .*app\/\[locale\]\/products\/price\.ts/);
      expect(output).toMatch(/\[locale\]\/not-found\.tsx:1 .*global-not-found/);
    }
  });
});

describe("the user's work", () => {
  test('a dry run shows the diff, and writes nothing', () => {
    const { before, after, stdout } = run(READY, '--move', '--dry-run');
    expect(stdout).toContain(
      "-import { name } from '../lib/shop';\n+import { name } from '../../lib/shop';",
    );
    expect(stdout).toContain('rename from app/faq/page.tsx\nrename to app/[locale]/faq/page.tsx');
    expect(after).toEqual(before);
  });

  test.each(['app/faq/page.tsx', 'app/new/page.tsx', 'next.config.ts'])(
    'uncommitted work in %s stops the move',
    (name) => {
      const root = writeFiles(committed(folderWith(READY)), {
        [name]: `${READY[name] ?? PAGE}// mine\n`,
      });
      const before = snapshot(root);
      expect(ftlkit(root, ['init', '--move']).stderr).toContain(`first: ${name}.`);
      expect(snapshot(root)).toEqual(before);
    },
  );

  test('its own output and changes to other files do not', () => {
    const { root } = run(SHOP_APP);
    writeFiles(root, {
      'proxy.ts': READY_PROXY,
      'package.json': '{ "dependencies": { "ftlkit": "*" } }',
    });
    expect(ftlkit(root, ['init', '--move']).status).toBe(0);
    expect(snapshot(root)['app/[locale]/layout.tsx']).toMatch(/generateStaticParams/);
  });

  test('an existing app is not moved outside git', () => {
    expect(ftlkit(folderWith(READY), ['init', '--move']).stderr).toContain('not committed to git');
  });

  test('a write that fails undoes those before it', () => {
    const { before, after, stderr } = move({ 'app/[locale]': 'a file in the way' });
    expect(stderr).toContain('Nothing was changed');
    expect(after).toEqual(before);
  });
});

test('a canonical URL without a locale is listed', () => {
  const page =
    "export const metadata = { alternates: { canonical: '/' } };\nexport default function Page() { return null; }\n";
  const root = folderWith({ ...FRESH_APP, 'app/page.tsx': page });
  expect(ftlkit(root, ['init', '--move', '--dry-run']).stdout).toMatch(
    /page\.tsx:1 .*canonical URL .*getAlternates/,
  );
});
