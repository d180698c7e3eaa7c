/** Every `.ftl` file of an assembly, to be edited through a plan. */

import {
  type CompiledAssembly,
  type CompileOptions,
  placeOf,
  planAssemblySync,
} from '@ftlkit/core/node';
import { Resource } from '../entries/resource.js';
import type { Plan } from '../write/plan.js';

/** Also the files that the options `locales` and `resources` leave out, which would otherwise fall behind. */
export function resourcesOf(
  plan: Plan,
  options: CompileOptions,
): Array<{ locale: string; resource: Resource }> {
  const { scopes } = planAssemblySync({
    ...options,
    locales: undefined,
    resources: undefined,
    pseudo: false,
  }).nativePlan;
  return scopes.flatMap(({ locale, layers }) =>
    layers.flat().map(({ file }) => ({ locale, resource: new Resource(file, plan.read(file)) })),
  );
}

/** An entry that does not parse is invisible, so an edit that concerns it could lose text. */
export function refuseBroken(
  { diagnostics }: CompiledAssembly,
  root: string,
  matters: (found: CompiledAssembly['diagnostics'][number]) => boolean,
): void {
  const found = diagnostics.filter(matters);
  if (found.length)
    throw new Error(
      `Nothing was changed. Mend this first: ${placeOf(found[0]!, root)}: ${found[0]!.message}`,
    );
}

/** The texts that a plan will give the files, for compiling them before they are written. */
export function plannedTexts({ changes, unsaved }: Plan): Map<string, string> {
  const texts = new Map(unsaved);
  for (const { file, text } of changes) if (text !== undefined) texts.set(file, text);
  return texts;
}
