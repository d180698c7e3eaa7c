import type { Bundle } from '@ftlkit/core';

export async function fetchRest(prefix: string, hash: string): Promise<Bundle['messages']> {
  const response = await fetch(`${prefix}/_next/static/ftlkit/${hash}.json`);
  if (response.ok) return response.json();
  throw new Error(`${response.url}: ${response.status}`);
}
