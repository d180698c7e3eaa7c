import { dirname, join, relative, sep } from 'node:path';

/**
 * A locale's file for what the source locale has in `sourceFile`. `ownFile` is any file that the
 * locale has already, which shows how its folder is spelled, or that it is a single file.
 */
export function fileFor(
  dir: string,
  locale: string,
  ownFile: string | undefined,
  sourceFile: string | undefined,
): string {
  const folder = ownFile && relative(dir, ownFile).split(sep)[0]!;
  if (folder && /\.ftl$/i.test(folder)) return ownFile;
  const [first, ...path] = relative(dir, sourceFile ?? dirname(dir)).split(sep);
  if (first !== '..' && !path.length && !folder) return join(dir, `${locale}.ftl`);
  return join(
    dir,
    folder && folder !== '..' ? folder : locale,
    ...(first === '..' || !path.length ? ['messages.ftl'] : path),
  );
}
