/** What the move cannot mend by itself, in files that it leaves as they are. */

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles, posixRelative, SOURCE_FILE } from '@ftlkit/project';
import { isWithin, roleOf, sourceFilesOf } from '../app.js';
import { type Check, KEEP, type Setup, sourceOf, type Step, stepAt } from '../steps.js';

export const leftovers: Check = {
  name: 'leftovers',
  find: (setup) => [...pathSteps(setup), ...syntaxSteps(setup), ...imageSteps(setup)],
};

/** Paths such as `app/blog/posts`, for `fs` or in a tool's config. */
function pathSteps({ app, plan }: Setup): Step[] {
  const segment = join(app.folder, app.segment);
  const prefix = posixRelative(app.root, app.folder);
  const mention = new RegExp(String.raw`(?<=['"\`](?:\./|@/)?)(?:src/)?app/([^'"\`*$]+)`, 'g');
  const isGone = (name: string): boolean => {
    const path = join(app.folder, name).replace(/[\\/]$/, '');
    if (app.hasSegment)
      return !listFiles(path).length && !existsSync(path) && existsSync(join(segment, name));
    const inside = app.files.filter((file) => file === path || isWithin(path, file));
    return inside.length > 0 && inside.every((file) => plan.destinationOf(file) !== file);
  };
  const isRead = (file: string): boolean =>
    SOURCE_FILE.test(file) || (dirname(file) === app.root && /(?<!-lock)\.json$/.test(file));
  return app.files.filter(isRead).flatMap((file) =>
    plan
      .read(file)
      .split('\n')
      .flatMap((text, index) =>
        [...text.matchAll(mention)]
          .filter(([, name = '']) => isGone(name) && !text.includes(KEEP))
          .map(([, name]) => ({
            file,
            line: index + 1,
            text: `this path has moved to ${prefix}/${app.segment}/${name}`,
          })),
      ),
  );
}

const syntaxSteps = (setup: Setup): Step[] =>
  sourceFilesOf(setup.app)
    .filter((file) => isWithin(setup.app.folder, file))
    .flatMap((file) => {
      const source = sourceOf(setup, file);
      if (source.errorAt === undefined) return [];
      const text = "mend the syntax error, so that this file's imports can be followed";
      return stepAt(source, { start: source.errorAt }, text, { urgency: 'first' });
    });

/** A layout's `openGraph` replaces that of the folders above it, with their images. */
function imageSteps(setup: Setup): Step[] {
  const { app } = setup;
  const image = app.files.find(
    (file) => dirname(file) === app.folder && roleOf(file) === 'opengraph-image',
  );
  if (!image) return [];
  return app.rootLayouts.flatMap((file) => {
    const source = sourceOf(setup, file);
    const start = source.text.search(/\bopenGraph\s*:/);
    if (start < 0 || /\bimages\s*:/.test(source.text)) return [];
    return stepAt(
      source,
      { start },
      `this hides ${posixRelative(app.root, image)}, which is now above it. Move that into ${app.segment}, or name it in images`,
    );
  });
}
