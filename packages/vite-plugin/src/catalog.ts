import { createHash } from 'node:crypto';
import { type Bundle, createIdMatcher, type Diagnostic, RICH_PREFIX } from '@ftlkit/core';
import {
  type AssemblyOptions,
  type CompiledAssembly,
  describeDiagnostics,
  portableBundle,
  withResourceIds,
} from '@ftlkit/core/node';
import {
  checkExclusions,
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
  #unmatched: Diagnostic[] = [];

  constructor(
    readonly project: Project,
    readonly transform: AssemblyOptions['transform'],
  ) {}

  compile(): void {
    const { project, transform } = this;
    try {
      const compiled = compileProject(project, { transform });
      this.#unmatched = checkExclusions(project, compiled);
      this.#compiled = compiled;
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
    return [
      ...Object.values(this.assemblies).flatMap(({ diagnostics }) => diagnostics),
      ...this.#unmatched,
    ];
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

  /** What a browser may get. */
  bundle(name: string, wanted: string): Bundle {
    const { locales } = this.assembly(name);
    const bundle = {
      ...this.#whole(name, wanted),
      locales,
      messages: this.#part(name, wanted, 'public'),
    };
    return this.project.isDevelopment ? withOrigin(bundle, name) : bundle;
  }

  /** The messages that `client.exclude` matches. */
  privateMessages(name: string, wanted: string): Bundle['messages'] {
    return this.#part(name, wanted, 'private');
  }

  /** A locale that was just removed can be asked for once more, and gets the default one. */
  #whole(name: string, wanted: string): Bundle {
    const assembly = this.assembly(name);
    return portableBundle(
      assembly,
      assembly.locales.includes(wanted) ? wanted : assembly.defaultLocale,
    );
  }

  #part(name: string, wanted: string, part: 'public' | 'private'): Bundle['messages'] {
    const { client, assemblies } = this.project;
    const isExcluded = createIdMatcher(
      withResourceIds(client, this.assembly(name), assemblies[name]!).exclude,
    );
    const isPrivate = (key: string): boolean => isExcluded(key.replace(RICH_PREFIX, ''));
    const entries = Object.entries(this.#whole(name, wanted).messages);
    return Object.fromEntries(entries.filter(([key]) => isPrivate(key) === (part === 'private')));
  }
}

/** It is data, so that it also holds for a bundle that a server render sends as JSON. */
function withOrigin(bundle: Bundle, assembly: string): ServedBundle {
  const revision = createHash('sha1').update(JSON.stringify(bundle)).digest('base64url');
  return { ...bundle, origin: { assembly, revision } };
}
