/** Next tailors a route's props to its kind of component, and it sees only the wrapper. */

import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import type { ParsedUrlQuery } from 'node:querystring';
import type { ComponentType, ReactNode } from 'react';
import type * as ClientRoots from '../client/roots.js';

export type { ClientRoots };

type Props = Record<string, unknown>;

interface ServerProps {
  params: Promise<ParsedUrlQuery>;
  searchParams?: Promise<ParsedUrlQuery>;
}

const CLIENT_COMPONENT = Symbol.for('react.client.reference');
const CACHED_FUNCTION = Symbol.for('react.server.reference');

/** The element that Next would have made of `Route`, from the props that it gave the wrapper. */
export async function routeElement(
  Route: ComponentType<Props>,
  props: Props,
  role: string,
  roots?: typeof ClientRoots,
): Promise<ReactNode> {
  const isPage = role === 'page' || role === 'default';
  // The app's own code may render a route file too, with props of its choice.
  const isFromNext = (isPage || role === 'layout') && props['params'] instanceof Promise;
  const kind = isFromNext && (Route as { $$typeof?: symbol }).$$typeof;
  if (kind === CACHED_FUNCTION) {
    return <Route {...props} {...{ [isPage ? '$$isPage' : '$$isLayout']: true }} />;
  }
  if (kind !== CLIENT_COMPONENT || !roots) return <Route {...props} />;

  // Sent as they are, the promises would count as read, and end static rendering.
  const { params, searchParams, ...slots } = props as Props & ServerProps;
  const provided = await serverProvidedParams({ params, searchParams });
  // Next 15 takes the same values as props of their own.
  const given = { ...provided, serverProvidedParams: provided };
  return isPage && searchParams && !Object.keys(slots).length ? (
    <roots.ClientPageRoot Component={Route} {...given} />
  ) : (
    <roots.ClientSegmentRoot
      Component={Route}
      slots={{ ...slots, ...(searchParams && { searchParams }) } as Record<string, ReactNode>}
      {...given}
    />
  );
}

/** Plain values. Next's client side makes promises of them, and notices if they are read. */
async function serverProvidedParams({ params, searchParams }: ServerProps): Promise<{
  params: ParsedUrlQuery;
  searchParams: ParsedUrlQuery;
  promises: null;
} | null> {
  const work = workAsyncStorage.getStore();
  // Then they are taken from the router.
  if (work?.cacheComponentsEnabled) return null;
  const hasQuery = workUnitAsyncStorage.getStore()?.type === 'request' && !work?.dynamicShouldError;
  return {
    params: { ...(await params) },
    searchParams: hasQuery ? { ...(await searchParams) } : {},
    promises: null,
  };
}
