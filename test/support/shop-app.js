import { mustRun } from './next.js';
import { FRESH_APP } from './fresh-app.js';

const page = (text, head = '') =>
  `${head}export default function Page() {\n  return <h1>${text}</h1>;\n}\n`;

/** An app as it is before ftlkit: a login guard, a matcher, rules, links and a 404 page. */
export const SHOP_APP = {
  '.gitignore': 'node_modules\n.next\nnext-env.d.ts\n',
  'tsconfig.json': FRESH_APP['tsconfig.json'].replace('"strict"', '"paths":{"@/*":["./*"]},$&'),
  'next.config.ts': `import type { NextConfig } from 'next';

const config: NextConfig = {
  async headers() {
    return [
      { source: '/:path*', headers: [{ key: 'x-everywhere', value: 'yes' }] },
      { source: '/dashboard/:path*', headers: [{ key: 'x-frame-options', value: 'DENY' }] },
      { source: '/', headers: [{ key: 'x-home', value: 'yes' }] },
      { source: '/api/:path*', headers: [{ key: 'x-api', value: 'yes' }] },
    ];
  },
  async redirects() {
    return [
      { source: '/item/:id', destination: '/products/:id', permanent: true },
      {
        source: '/staff',
        missing: [{ type: 'cookie', key: 'session' }],
        destination: '/login',
        permanent: false,
      },
    ];
  },
};

export default config;
`,
  'proxy.ts': `import { type NextRequest, NextResponse } from 'next/server';

export function proxy(request: NextRequest) {
  if (request.nextUrl.pathname.startsWith('/dashboard') && !request.cookies.has('session'))
    return NextResponse.redirect(new URL('/login', request.url));
  return NextResponse.next();
}

export const config = { matcher: ['/dashboard/:path*'] };
`,
  'components/menu.tsx': `'use client';

import Link from 'next/link';
import { useParams, usePathname } from 'next/navigation';

export function Menu() {
  return (
    <Link href="/products/7" data-here={usePathname()} data-id={useParams().id}>
      Product
    </Link>
  );
}
`,
  'lib/shop.ts': "export const name = 'Shop';\n",
  'app/globals.css': 'body { margin: 0; }\n',
  'app/robots.ts': "export default () => ({ rules: { userAgent: '*' } });\n",
  'app/layout.tsx': `import { Menu } from '../components/menu';
import './globals.css';

export default function Layout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        <Menu />
        {children}
      </body>
    </html>
  );
}
`,
  'app/page.tsx': page('{name}', "import { name } from '../lib/shop';\n\n"),
  'app/not-found.tsx': page('Lost in the shop'),
  'app/(account)/login/page.tsx': page('Login'),
  'app/dashboard/page.tsx': page('Private'),
  'app/faq/page.tsx': page('Questions'),
  'app/staff/page.tsx': page('Private'),
  'app/products/price.ts': 'export const price = 12;\n',
  'app/products/feed.xml/route.ts': `import { price } from '../price';

export const GET = () => new Response(\`feed \${price}\`);
`,
  'app/products/[id]/page.tsx': `import { price } from '@/app/products/price';

export default async function Product({ params }: PageProps<'/products/[id]'>) {
  return <h1>{\`\${(await params).id} costs \${price}\`}</h1>;
}
`,
  'app/api/health/route.ts': "export const GET = () => new Response('ok');\n",
};

/** The shop's proxy, after the steps that `init` lists for it. */
export const READY_PROXY = `import { createFluentProxy } from 'ftlkit/next/proxy';
import { type NextRequest, NextResponse } from 'next/server';

const fluent = createFluentProxy();

export async function proxy(request: NextRequest) {
  const pathname = (await fluent.resolve(request))?.pathname ?? request.nextUrl.pathname;
  if (pathname.startsWith('/dashboard') && !request.cookies.has('session'))
    return NextResponse.redirect(new URL('/login', request.url));
  return fluent(request);
}

export const config = { matcher: '/((?!_next/).*)' };
`;

/** Makes the folder a repository, with all its files committed. */
export function committed(folder) {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const commit = [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'App'];
  for (const args of [['init'], ['add', '.'], commit]) mustRun('git', args, folder);
  return folder;
}
