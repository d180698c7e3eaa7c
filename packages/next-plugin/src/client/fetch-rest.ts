import type { Bundle } from '@ftlkit/core';
import type { LoadRest } from './slice-type.js';

export const fetchFrom =
  (prefix: string): LoadRest =>
  ([, hash]) =>
    fetchRest(prefix, hash);

/** Unlike a script, a fetch from a CDN needs CORS and a place in the CSP, so the app is asked first. */
export const fetchFromAppOrCdn =
  (basePath: string, cdn: string): LoadRest =>
  ([, hash]) =>
    fetchRest(basePath, hash).catch(() => fetchRest(cdn, hash));

async function fetchRest(prefix: string, hash: string): Promise<Bundle['messages']> {
  // As for Next's scripts, this sends the request to the deployment that the page came from.
  const deployment = process.env.NEXT_DEPLOYMENT_ID;
  const query = deployment ? `?dpl=${deployment}` : '';
  const response = await fetch(`${prefix}/_next/static/media/ftlkit/${hash}.json${query}`);
  if (response.ok) return response.json();
  const { url, status } = response;
  throw Object.assign(new Error(`${url}: ${status}`), { status });
}
