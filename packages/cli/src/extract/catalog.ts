/** Where the new messages go: a file for each feature of the app, so that branches seldom meet in one. */

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { entriesIn, type Plan, readSources, Resource } from '@ftlkit/catalog';
import { compileAssemblySync, type EntryOutline, planAssemblySync } from '@ftlkit/core/node';
import { posixRelative, type Project } from '@ftlkit/project';
import { SAMPLE_MESSAGES } from '../edit/samples.js';
import { count } from '../terminal.js';
import { NewMessages } from './messages.js';

const GENERIC =
  /^(src|app|pages|components?|features|modules|lib|ui|views|screens|routes|_.*|[[(@].*|\.\.)$/;

export class Catalog {
  readonly #all: EntryOutline[] = [];
  readonly #own: EntryOutline[] = [];
  readonly #taken: string[] = [];
  readonly #folder: string;
  /** Set where only certain files are loaded, or the locale is a single file. */
  readonly #onlyFile: string | undefined;

  constructor(readonly project: Project) {
    const options = project.assemblies['default']!;
    this.#folder = join(options.dir!, options.defaultLocale);
    if (!existsSync(options.dir!)) return;
    const { outlines, defaultLocale, diagnostics } = compileAssemblySync({
      ...options,
      outline: true,
    });
    [this.#all, this.#own] = [[...outlines.values()].flat(), outlines.get(defaultLocale)!];
    // An old translation of that id would show in place of the new text.
    this.#taken = [...this.#all, ...diagnostics].flatMap(({ id }) => id ?? []);
    const first = planAssemblySync(options).nativePlan.scopes[0]!.layers[0]![0]?.file;
    if (first && (options.resources || dirname(first) === options.dir)) this.#onlyFile = first;
    else if (first)
      this.#folder = join(options.dir!, posixRelative(options.dir!, first).split('/')[0]!);
  }

  newMessages(): NewMessages {
    return new NewMessages(
      this.#own,
      this.#taken,
      this.project.assemblies['default']!.defaultLocale,
    );
  }

  #fileFor(source: string): string {
    const steps = posixRelative(this.project.root, source)
      .replace(/\.[^/]*$/, '')
      .split('/');
    const named = steps.filter(
      (step) => !GENERIC.test(step) && !/^(page|layout|index)$/.test(step),
    );
    // Under a route such as /dashboard, each section is a feature.
    const feature = named
      .slice(0, steps.includes('app') && steps.indexOf(named[1]!) < steps.length - 1 ? 2 : 1)
      .join('-');
    const name =
      feature
        .replace(/(?<=[a-z])[A-Z]/g, '-$&')
        .toLowerCase()
        .replace(/[^\p{L}\d-]+/gu, '-') || 'app';
    const isPrivate = this.project.client.exclude.some((path) => basename(path) === `${name}.ftl`);
    return this.#onlyFile ?? join(this.#folder, `${name}${isPrivate ? '-public' : ''}.ftl`);
  }

  write(plan: Plan, { entries }: NewMessages): void {
    const byFile = new Map<string, string[]>();
    for (const { file, text } of entries)
      if (!byFile.get(this.#fileFor(file))?.push(text)) byFile.set(this.#fileFor(file), [text]);
    if (entries.length) this.#dropSamples(plan);
    for (const [file, texts] of byFile) {
      const text = `${texts.join('\n\n')}\n`;
      if (plan.has(file) && plan.read(file).trim())
        plan.append(file, text, count(texts.length, 'message'));
      else plan.put(file, text, count(texts.length, 'message'));
    }
  }

  /** The samples that `init` wrote have done their job, unless they are used, edited or translated. */
  #dropSamples(plan: Plan): void {
    const samples = entriesIn(SAMPLE_MESSAGES);
    const untouched = this.#own.filter(
      ({ id, source }) =>
        samples.some((each) => each.source === source) &&
        this.#all.filter((each) => each.id === id || each.references.includes(id)).length === 1,
    );
    const { mentions } = untouched.length ? readSources(this.project) : { mentions: () => true };
    for (const { id, file } of untouched.filter((entry) => !mentions(entry.id))) {
      const resource = new Resource(file, plan.read(file));
      resource.delete(id);
      plan.edit(file, resource.toString(), 'removed unused samples');
    }
  }
}
