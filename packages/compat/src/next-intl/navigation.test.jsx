import {
  PathnameContext,
  PathParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime.js';
import { renderToStaticMarkup } from 'react-dom/server';
import { createNavigation } from 'ftlkit/compat/next-intl/navigation';
import { FluentProvider } from 'ftlkit/react';
import { expect, test } from 'vitest';

const { Link, usePathname } = createNavigation({
  pathnames: { '/news/[...slug]': '/news/[...slug]', '/news/[id]': '/news/[id]' },
});
const bundle = { version: 1, locale: 'en', dir: 'ltr', messages: {} };

function SamePage({ params }) {
  const pathname = usePathname();
  return <Link href={{ pathname, params }}>{pathname}</Link>;
}

test.each([
  ['/news/7', { id: '7' }, '/news/[id]'],
  ['/news/a/b', { slug: ['a', 'b'] }, '/news/[...slug]'],
  // The proxy's matcher skipped this path, so Next shows its 404 page.
  ['/news/a.b', { locale: 'news', rest: ['a.b'] }, '/news/a.b'],
])('at %s with %j, usePathname gives %s, which links to the same page', (path, params, route) => {
  const html = renderToStaticMarkup(
    <PathnameContext.Provider value={path}>
      <PathParamsContext.Provider value={params}>
        <FluentProvider bundle={bundle}>
          <SamePage params={params} />
        </FluentProvider>
      </PathParamsContext.Provider>
    </PathnameContext.Provider>,
  );
  expect(html).toBe(`<a href="/en${path}">${route}</a>`);
});
