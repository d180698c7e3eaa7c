/** Deletes the messages that nothing uses, and the translations whose source is gone. */

import { sep } from 'node:path';
import { type Compiled, listAllSources, listSources, type Project } from '@ftlkit/project';
import { readSources } from '../check/sources.js';
import { createUseTest, findUnused, withReferenced } from '../check/unused.js';
import { Resource } from '../entries/resource.js';
import { openLedgers } from '../ledger/open.js';
import type { Plan } from '../write/plan.js';
import { refuseBroken, resourcesOf } from './files.js';

export interface Pruned {
  unused: string[];
  /** The number of translations whose source was gone already. */
  obsolete: number;
  /** The ids that may be unused and were kept, with the reason. */
  kept: Array<{ ids: string[]; reason: string }>;
}

/** `takesProbable` also deletes what is only probably unused. */
export function planPrune(
  plan: Plan,
  project: Project,
  compiled: Compiled,
  takesProbable: boolean,
): Pruned {
  // A message that only a test or a story names is still needed there.
  const sources = readSources(
    project,
    [...new Set([...listSources(project.root), ...listAllSources(project.root)])].filter(
      (file) => !file.endsWith('.d.ts'),
    ),
  );
  const ledgers = openLedgers(project, compiled, { plan });
  const pruned: Pruned = { unused: [], obsolete: 0, kept: [] };
  for (const [name, assembly] of Object.entries(compiled)) {
    const options = project.assemblies[name]!;
    // A broken entry may refer to anything, and in the source it would make its translations look obsolete.
    refuseBroken(
      assembly,
      plan.root,
      ({ code, id, severity }) =>
        (severity === 'error' && /^(encoding|unreadable|limit)$/.test(code)) ||
        (code === 'syntax' && !!id),
    );
    const isOutside = !options.dir!.startsWith(project.root + sep);
    const found = findUnused(name, assembly, sources, project);
    const isSure = ({ entry, isCertain }: (typeof found)[number]): boolean =>
      isCertain && !isOutside && !sources.mentions(entry.id);
    const doubtful = found
      .filter((each) => !takesProbable && !isSure(each))
      .map(({ entry }) => entry.id);
    const reason = isOutside
      ? 'other apps may use this folder of locales'
      : sources.openCalls.main
        ? `${sources.openCalls.main} may format any id`
        : 'the code has their ids as words';
    if (doubtful.length) pruned.kept.push({ ids: doubtful, reason });

    const resources = resourcesOf(plan, options);
    const dead = new Set(found.map(({ entry }) => entry.id).filter((id) => !doubtful.includes(id)));
    const isUsed = createUseTest(name, assembly, sources, project);
    const isLive = (locale: string, entry: Resource['entries'][number]): boolean =>
      entry.id.startsWith('-') ||
      (locale === assembly.defaultLocale ? !dead.has(entry.id) : isUsed(entry));
    const outlines = new Map(resources.map(({ resource }) => [resource.file, resource.entries]));
    const roots = resources.flatMap(({ locale, resource }) =>
      resource.entries.filter((entry) => isLive(locale, entry)),
    );
    const live = withReferenced(
      roots.map(({ id }) => id),
      { outlines },
    );
    pruned.unused.push(...[...dead].filter((id) => !live.has(id)));

    for (let { resource } of resources) {
      // A second entry with the same id shows only once the first is gone.
      for (let gone; (gone = resource.entries.filter(({ id }) => !live.has(id))).length;) {
        for (const { id } of gone) resource.delete(id);
        pruned.obsolete += gone.filter(({ id }) => !dead.has(id)).length;
        resource = new Resource(resource.file, resource.toString());
      }
      plan.edit(resource.file, resource.text, 'pruned');
    }
    const ledger = ledgers.get(name);
    if (plan.changes.length)
      ledger?.save(ledger.translations.filter(({ entry }) => live.has(entry.id)));
  }
  return pruned;
}
