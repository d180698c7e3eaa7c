import { fitsRoute } from './pathnames.js';

/** What the app serves outside of its locales. */
export interface Unlocalized {
  /** The files in `public`. */
  files: string[];
  /** The routes beside the locale's segment, such as `/admin/[id]`. */
  routes: string[];
}

const ALWAYS = /^\/((_next|_vercel|api|\.well-known)(\/|$)|__nextjs)/;
const METADATA =
  /^\/(favicon\.ico|robots\.txt|sitemap(\/[^/]+)?\.xml|manifest\.(json|webmanifest)|apple-touch-icon[\w-]*\.png)$/;
/** In a route group, Next adds a hash to an image's name. */
const IMAGE_HASH = /(?<=(icon|-image)\d*)-[a-z\d]{1,6}(?=\.\w+$|\/|$)/;

/** A dot says nothing: `/users/jane.doe` is a page. So files are known by name. */
export function createUnlocalizedTest({ files, routes }: Unlocalized): (path: string) => boolean {
  const knownFiles = new Set(files);
  return (path) =>
    ALWAYS.test(path) ||
    METADATA.test(path) ||
    knownFiles.has(path) ||
    routes.some(
      (route) => fitsRoute(path, route) || fitsRoute(path.replace(IMAGE_HASH, ''), route),
    );
}
