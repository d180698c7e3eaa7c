import type { Bundle } from '@ftlkit/core';

export async function fetchRest(prefix: string, hash: string): Promise<Bundle['messages']> {
  // As for Next's scripts, this sends the request to the deployment that the page came from.
  const deployment = process.env.NEXT_DEPLOYMENT_ID;
  const query = deployment ? `?dpl=${deployment}` : '';
  const response = await fetch(`${prefix}/_next/static/media/ftlkit/${hash}.json${query}`);
  if (response.ok) return response.json();
  const { url, status } = response;
  throw Object.assign(new Error(`${url}: ${status}`), { status });
}
