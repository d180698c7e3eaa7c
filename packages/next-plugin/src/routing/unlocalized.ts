/** What the app serves outside of its locales. */
export interface Unlocalized {
  /** The files in `public`. */
  files: string[];
  /** The first segments of routes beside the locale's segment. */
  segments: string[];
}

const ALWAYS = new Set(['_next', '_vercel', 'api', '.well-known']);
const METADATA =
  /^\/(favicon\.ico|robots\.txt|sitemap(\/[^/]+)?\.xml|manifest\.(json|webmanifest)|apple-touch-icon[\w-]*\.png|__nextjs.*)$/;

/** A dot says nothing: `/users/jane.doe` is a page. So files are known by name. */
export function createUnlocalizedTest({ files, segments }: Unlocalized): (path: string) => boolean {
  const [knownFiles, knownSegments] = [new Set(files), new Set(segments)];
  return (path) => {
    const [, first = ''] = path.split('/', 2);
    return (
      ALWAYS.has(first) || knownSegments.has(first) || knownFiles.has(path) || METADATA.test(path)
    );
  };
}
