import { findLocale, type LocaleName } from '@ftlkit/core';
import { joinPaths, withoutSlash } from '@ftlkit/routing';
import { revalidatePath as revalidateInNext } from '../generated/ftlkit-next.js';
import { routing } from '../generated/ftlkit-routing.js';

export interface RevalidateOptions {
  /** Default: every locale. */
  locale?: LocaleName;
  /** As in Next. `layout` also renews the pages below. A route with parameters is a `page` by default. */
  type?: 'page' | 'layout';
}

/** Renews a route as it stands in `app`, such as `/news`, `/news/42` or `/news/[id]`. */
export function revalidatePath(
  route: string,
  options: RevalidateOptions | RevalidateOptions['type'] = {},
): void {
  const { locale, type }: RevalidateOptions =
    typeof options === 'string' ? { type: options } : options;
  const known = locale && findLocale(locale, routing.locales);
  if (locale !== undefined && !known) {
    throw new Error(
      `revalidatePath() got the locale "${locale}", but there are only ${routing.locales.join(', ')}.`,
    );
  }
  const path = withoutSlash(route);
  const kind = type ?? (path.includes('[') ? 'page' : undefined);
  if (!routing.segment) return revalidateInNext(path, kind);
  // Next knows a layout or a route with parameters only by its folder, which all locales share.
  if (kind) revalidateInNext(joinPaths(`/[${routing.segment}]`, path), kind);
  if (path.includes('[')) return;
  for (const each of known ? [known] : routing.locales)
    revalidateInNext(joinPaths(`/${each}`, path));
}
