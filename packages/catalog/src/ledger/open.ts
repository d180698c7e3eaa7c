import { type CompiledAssembly, rootsOf } from '@ftlkit/core/node';
import type { Compiled, Project } from '@ftlkit/project';
import { type Key, keysOf } from '../entries/coverage.js';
import { Plan } from '../write/plan.js';
import { hasLedger } from './file.js';
import { isStale, Ledger } from './ledger.js';

/** The ledger of each assembly, by its name. Unless it `starts` one, an app without a ledger gets none. */
export function openLedgers(
  project: Project,
  compiled: Compiled,
  {
    plan = new Plan(project.root),
    starts = false,
    onProgress,
  }: { plan?: Plan; starts?: boolean; onProgress?(text: string): void } = {},
): Map<string, Ledger> {
  const names = starts || hasLedger(plan) ? Object.keys(compiled) : [];
  return new Map(
    names.map((name) => [
      name,
      new Ledger(plan, name, compiled[name]!, {
        roots: rootsOf(project.assemblies[name]!),
        onProgress,
      }),
    ]),
  );
}

/** The source's values and attributes whose translation into a locale is stale. */
export function staleKeys(
  ledger: Ledger | undefined,
  assembly: CompiledAssembly,
  locale: string,
): Key[] {
  const stale = new Set(
    ledger?.translations
      .filter((each) => each.locale === locale && isStale(each))
      .map(({ entry }) => entry.id),
  );
  return [...keysOf(assembly, assembly.defaultLocale).values()].filter(({ entry }) =>
    stale.has(entry.id),
  );
}
