import { createHash } from 'node:crypto';
import type { Bundle, Diagnostic } from '@ftlkit/core';
import {
  type AssemblyOptions,
  type CompiledAssembly,
  describeDiagnostics,
  portableBundle,
} from '@ftlkit/core/node';
import {
  type Compiled,
  compileProject,
  hasTypeScript,
  type Project,
  writeDeclarations,
} from '@ftlkit/project';
import type { ServedBundle } from './browser.js';

/** The project's messages as they last compiled. */
export class Catalog {
  /** Why the last attempt gave nothing, such as a missing folder. The messages before it stay. */
  failure: Error | undefined;
  #compiled: Compiled | undefined;

  constructor(
    readonly project: Project,
    readonly transform: AssemblyOptions['transform'],
  ) {}

  compile(): void {
    const { project, transform } = this;
    try {
      this.#compiled = compileProject(project, { transform });
      this.failure = undefined;
      if (hasTypeScript(project)) writeDeclarations(this.#compiled, project.root, { isVite: true });
    } catch (error) {
      this.failure = error as Error;
    }
  }

  get assemblies(): Compiled {
    return this.#compiled ?? {};
  }

  get diagnostics(): Diagnostic[] {
    return Object.values(this.assemblies).flatMap(({ diagnostics }) => diagnostics);
  }

  /** For the terminal. */
  get report(): string | undefined {
    const { diagnostics } = this;
    return diagnostics.length ? describeDiagnostics(diagnostics, this.project.root) : undefined;
  }

  assembly(name: string): CompiledAssembly {
    if (!this.#compiled) throw new Error(this.failure?.message);
    if (Object.hasOwn(this.#compiled, name)) return this.#compiled[name]!;
    throw new Error(`There is no assembly "${name}". Add it to the "assemblies" option.`);
  }

  /** A locale that was just removed can be asked for once more, and gets the default one. */
  bundle(name: string, wanted: string): Bundle {
    const assembly = this.assembly(name);
    const { locales, defaultLocale } = assembly;
    const locale = locales.includes(wanted) ? wanted : defaultLocale;
    const bundle = { ...portableBundle(assembly, locale), locales };
    return this.project.isDevelopment ? withOrigin(bundle, name) : bundle;
  }
}

/** It is data, so that it also holds for a bundle that a server render sends as JSON. */
function withOrigin(bundle: Bundle, assembly: string): ServedBundle {
  const revision = createHash('sha1').update(JSON.stringify(bundle)).digest('base64url');
  return { ...bundle, origin: { assembly, revision } };
}
