/** The files that `ftlkit init` creates. */

export const PROXY = `import { createFluentProxy } from 'ftlkit/next/proxy';

export default createFluentProxy();
`;

export const NOT_FOUND = `import { Ftl } from 'ftlkit/react';

export default function NotFound() {
  return (
    <h1>
      <Ftl id="not-found" />
    </h1>
  );
}
`;

export const UNKNOWN_PAGE = `import { notFound } from 'next/navigation';

// Next shows a locale's not-found page only for URLs that match a route inside that locale.
export default function UnknownPage() {
  notFound();
}
`;

export const NOT_INSTANT = `
// Cache Components would report a page that never renders.
export const instant = false;
`;

export const nextConfig = (
  defaultLocale: string,
): string => `import { withFluent } from 'ftlkit/next/plugin';

export default withFluent({}, { defaultLocale: '${defaultLocale}', useIsolating: 'auto', routing: { sharedCache: true } });
`;
