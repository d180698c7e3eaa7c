/** Every private part of Next that ftlkit leans on. Add to it whatever new code does. */

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedVersion, isAtLeast, type Version } from './versions.js';

interface Internal {
  /** What would go wrong without it. */
  neededFor: string;
  /** The first version that has it, and the first that no longer does. */
  since?: Version;
  until?: Version;
  /** By file in `next/dist`: the names that it has to hold. */
  names: Record<string, string[]>;
}

export const NEXT_INTERNALS: Internal[] = [
  {
    neededFor: 'the locale of redirect()',
    names: {
      'server/app-render/work-unit-async-storage.external.js': ['workUnitAsyncStorage'],
      'server/async-storage/request-store.js': [
        'rootParams',
        'get headers',
        'get mutableCookies',
        'phase',
      ],
      'server/request/root-params.js': ['workUnitStore.rootParams', 'getRootParam'],
    },
  },
  {
    neededFor: 'the provider',
    names: {
      'shared/lib/server-inserted-html.shared-runtime.js': ['ServerInsertedHTMLContext'],
      'shared/lib/app-router-context.shared-runtime.js': ['AppRouterContext'],
    },
  },
  {
    neededFor: "pages and layouts with 'use cache'",
    since: [16, 0],
    names: {
      'server/app-render/create-component-tree.js': ['$$isPage', '$$isLayout'],
      'server/use-cache/use-cache-wrapper.js': ['$$isPage', '$$isLayout'],
      'lib/client-and-server-references.js': ['react.server.reference'],
    },
  },
  {
    neededFor: "the props of pages and layouts with 'use client'",
    until: [16, 0],
    names: {
      'client/components/client-page.js': ['ClientPageRoot', 'Component', 'searchParams', 'params'],
      'client/components/client-segment.js': ['ClientSegmentRoot', 'Component', 'slots', 'params'],
    },
  },
  {
    neededFor: "the props of pages and layouts with 'use client'",
    since: [16, 0],
    names: {
      'client/components/client-page.js': [
        'ClientPageRoot',
        'Component',
        'serverProvidedParams.params',
        'serverProvidedParams.searchParams',
      ],
      'client/components/client-segment.js': [
        'ClientSegmentRoot',
        'Component',
        'slots',
        'serverProvidedParams.params',
      ],
      'server/app-render/create-component-tree.js': ['serverProvidedParams: null'],
      'server/async-storage/request-store.js': ["type: 'request'"],
      'server/async-storage/work-store.js': ['cacheComponentsEnabled'],
      'server/request/search-params.js': ['workStore.dynamicShouldError'],
      'lib/client-and-server-references.js': ['react.client.reference'],
    },
  },
  {
    neededFor: 'the locale of force-static routes',
    names: {
      'server/app-render/work-async-storage.external.js': ['workAsyncStorage'],
      'server/async-storage/work-store.js': ['page,', 'route:'],
      'server/request/headers.js': ['workStore.forceStatic'],
    },
  },
  {
    neededFor: "the proxy's rewrites and request headers",
    names: {
      'server/web/spec-extension/response.js': [
        'x-middleware-next',
        'x-middleware-rewrite',
        'x-middleware-override-headers',
        'x-middleware-request-',
      ],
    },
  },
  {
    neededFor: 'useNow() in static pages',
    since: [16, 0],
    names: { 'build/define-env.js': ['__NEXT_CACHE_COMPONENTS'] },
  },
  {
    neededFor: 'the route table',
    names: {
      'build/define-env.js': [
        '__NEXT_REWRITES',
        '__NEXT_CASE_SENSITIVE_ROUTES',
        '__NEXT_NO_MIDDLEWARE_URL_NORMALIZE',
      ],
      'server/lib/find-page-file.js': ['createValidFileMatcher', 'isAppRouterRoute'],
    },
  },
  {
    neededFor: 'rewrites on a server that listens on 127.0.0.1',
    names: { 'server/lib/start-server.js': ['__NEXT_PRIVATE_ORIGIN'] },
  },
  {
    neededFor: 'ftlkit/next in unit tests',
    names: {
      'client/components/not-found.js': ['notFound'],
      'client/components/unstable-rethrow.js': ['unstable_rethrow'],
    },
  },
  {
    neededFor: 'showing edits in next dev',
    names: {
      'cli/next-dev.js': ['NEXT_PRIVATE_WORKER'],
      // The cache group into which webpack puts the server's modules from node_modules.
      'build/webpack-config.js': ['vendor: {'],
    },
  },
  {
    neededFor: "telling the router's requests from page loads",
    names: { 'client/components/app-router-headers.js': ['next-url'] },
  },
  {
    neededFor: 'the messages of routes under webpack',
    names: { 'lib/constants.js': ["reactServerComponents: 'rsc'"] },
  },
  {
    neededFor: 'the URLs of metadata images in route groups',
    names: {
      'lib/metadata/get-metadata-route.js': ['djb2Hash'],
      'shared/lib/hash.js': ['5381'],
    },
  },
];

/** It goes by names, so it can be wrong, and only warns: it must not hold up an update of Next. */
export function checkNextInternals(root: string): string[] {
  const manifest = createRequire(join(root, 'package.json')).resolve('next/package.json');
  const version = installedVersion('next', root);
  const changes = NEXT_INTERNALS.filter(
    ({ since = [0, 0], until }) =>
      isAtLeast(version, since) && !(until && isAtLeast(version, until)),
  ).flatMap(({ neededFor, names }) =>
    Object.entries(names).flatMap(([name, wanted]) => {
      const change = changeIn(join(dirname(manifest), 'dist', name), wanted);
      return change ? [`- next/dist/${name} ${change}. It is needed for ${neededFor}.`] : [];
    }),
  );
  if (!changes.length) return [];
  return [
    `it leans on private parts of Next.js that have changed in ${version}:\n${changes.join('\n')}\nUpdate ftlkit, or go back to the Next.js that you had.`,
  ];
}

function changeIn(file: string, wanted: string[]): string | undefined {
  if (!existsSync(file)) return 'is gone';
  const code = readFileSync(file, 'utf8').replace(/^\s*(\/\/|\* ).*/gm, '');
  const missing = wanted.filter((name) => {
    const literal = name.replace(/[$.]/g, '\\$&');
    return !new RegExp(String.raw`(?<![\w$-])${literal}(?![\w-])`).test(code);
  });
  return missing.length
    ? `no longer has ${missing.map((name) => `"${name}"`).join(', ')}`
    : undefined;
}
