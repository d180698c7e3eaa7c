import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { folderWith } from '../../../../test/support/folders.js';
import { asTypeScriptProject, TSC } from '../../../../test/support/typescript.js';
import { findAppRoutes } from './app-routes.js';
import { createNextProject } from './next-project.js';
import { writeRouteTypes } from './route-types.js';

const USES = `import type { Locale } from 'ftlkit';
import { getAlternates, getFtl } from 'ftlkit/next';
import { getPathname, isLocale, Link, redirect, useRouter } from 'ftlkit/next/navigation';
import { useFtl } from 'ftlkit/react';
import type { ComponentProps } from 'react';
declare const text: string;
declare const id: number;

const locale: Locale = isLocale(text) ? text : 'de';
// @ts-expect-error
const unknown: Locale = 'fr';
let current = useFtl().locale;
current = text;
useFtl().locales.includes(text);
useFtl().setLocale(text);
getFtl({ locale: text });
getPathname({ href: text, locale: text });
const Mine = (props: ComponentProps<typeof Link>) => <Link {...props} />;

<Mine href={text} />;
<Link href="/" />;
<Link href="/about/?a=1#b" locale={locale} forcePrefix />;
<Link href={id ? '/about' : '/doc/a/b'} />;
<Link href={\`/users/\${id}\`} />;
<Link href={\`/users/\${text}\`} />;
<Link href={{ pathname: '/users/[id]', params: { id } }} />;
<Link href={{ query: { page: 2 } }} />;
<Link href="/terms.pdf" />;
<Link href="/api/health" />;
<Link href="https://example.com/x" />;
// @ts-expect-error
<Link href="/abuot" />;
// @ts-expect-error
<Link href={id ? '/about' : '/abuot'} />;
// @ts-expect-error
<Link href={\`/user/\${id}\`} />;
// @ts-expect-error
<Link href="/users/1/2" />;
// @ts-expect-error
<Link href={{ pathname: '/user/[id]', params: { id } }} />;
// @ts-expect-error
useRouter().push('/abuot');
// @ts-expect-error
getAlternates('/abuot');
// @ts-expect-error
redirect('/abuot');
`;

test("under typedRoutes hrefs are checked, Locale is the app's, and a string still passes", () => {
  const pages = ['', '/about', '/users/[id]', '/doc/[[...slug]]'];
  const root = folderWith({
    ...Object.fromEntries(pages.map((path) => [`app/[locale]${path}/page.js`, ''])),
    'app/[locale]/[...rest]/page.js': 'export default () => notFound();',
    'app/api/health/route.js': '',
    'locales/en/a.ftl': 'a = A',
    'locales/de/a.ftl': 'a = A',
    'uses.tsx': USES,
  });
  asTypeScriptProject(root);
  ftlkit(root, ['types']);
  const project = createNextProject(root, {}, { typedRoutes: true });
  writeRouteTypes(project, findAppRoutes(project));
  expect(spawnSync(process.execPath, [TSC], { cwd: root, encoding: 'utf8' }).stdout).toBe('');
});
