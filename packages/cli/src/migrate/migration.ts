/** What every part of a migration works on. */

import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { diffLines } from 'diff';
import type { Node, Span } from 'oxc-parser';
import {
  constantOf,
  createProject,
  createResolver,
  findConfigFile,
  type FluentConfig,
  listAllSources,
  importOf,
  positionIn,
  reachOf,
} from '@ftlkit/project';
import { Plan } from '@ftlkit/catalog';
import { type NodeOf, Source } from '../edit/source.js';
import { Accounts } from './accounts.js';

export interface Step {
  file: string;
  line: number;
  /** What to write. */
  text: string;
}

/** One name that a file takes from the old library. */
export interface Use {
  file: string;
  from: string;
  name: string;
}

const TEST_FILE =
  /\.(test|spec|stories)\.|__(tests|mocks)__|\.storybook|test-?utils|^(src[\\/])?tests?[\\/]/i;

export class Migration {
  readonly plan: Plan;
  readonly #left: Array<Step & { code: string }> = [];
  /** The app's folder, and those of the workspace packages that it imports. */
  readonly folders: string[];
  readonly files: string[];
  readonly config: FluentConfig = {};
  readonly resolver: ReturnType<typeof createResolver>;
  readonly accounts = new Accounts();
  /** The uses of the old library, as they were before any edit. */
  uses: Use[] = [];
  /** True if an earlier run has done the catalogs and the config, and left some files. */
  isResumed = false;
  /** What will behave differently in this app. */
  readonly differences: string[] = [];

  constructor(readonly root: string) {
    this.plan = new Plan(root);
    this.resolver = createResolver(createProject(root, {}));
    const reached = [...reachOf(listAllSources(root), this.resolver).files];
    const outside = reached.filter(
      (file) => !file.startsWith(root + sep) && !file.includes(`${sep}node_modules${sep}`),
    );
    const packages = outside
      .flatMap((file) => packageOf(file) ?? [])
      .filter((folder) => !root.startsWith(folder + sep));
    this.folders = [...new Set([root, ...packages])];
    this.files = [
      ...new Set([
        ...this.folders.flatMap(listAllSources),
        ...outside.filter((file) => /\.[cm]?[jt]sx?$/.test(file)),
      ]),
    ];
  }

  get reader(): Parameters<typeof importOf>[2] {
    return { resolver: this.resolver, side: 'server' };
  }

  /** The value of an expression, or `UNKNOWN` where only running the code could tell. */
  constantOf(node: Node | null | undefined, { module }: Pick<Source, 'module'>): unknown {
    return constantOf(node, { module, ...this.reader });
  }

  /** The export of a package that an expression stands for, as in `next-intl/server getLocale`. */
  exportOf(node: Node, { module }: Pick<Source, 'module'>): string {
    const found = importOf(node, module, this.reader);
    if (!found) return '';
    // An earlier run may have pointed the import at compat already.
    const from = found.specifier.replace(/^ftlkit\/compat\/|^use(?=-intl)/, (start) =>
      start === 'use' ? 'next' : '',
    );
    return `${from.replace(/\/(core|react)$(?<=-intl\/\w+)/, '')} ${found.path.join('.') || 'default'}`;
  }

  callsTo(source: Source, wanted: RegExp): Array<NodeOf<'CallExpression'>> {
    return source
      .all('CallExpression')
      .filter(({ callee }) => wanted.test(this.exportOf(callee, source)));
  }

  /** Whether any of the app's code uses such an export. */
  imports(wanted: RegExp): boolean {
    return this.uses.some(
      ({ from, name, file }) => wanted.test(`${from} ${name}`) && !this.isTest({ file }),
    );
  }

  /** The files that match, as the plan has them so far. `sign` only saves parsing the others. */
  sourcesWith(sign: RegExp): Source[] {
    return this.files.flatMap((file) => {
      const text = this.plan.read(file);
      return sign.test(text) ? new Source(file, text) : [];
    });
  }

  /** The same, less the tests and stories. */
  appSourcesWith(sign: RegExp): Source[] {
    return this.sourcesWith(sign).filter((source) => !this.isTest(source));
  }

  isTest({ file }: Pick<Source, 'file'>): boolean {
    return TEST_FILE.test(relative(this.root, file));
  }

  /** Each such file that parses is edited in turn. */
  edit(sign: RegExp, reason: string, change: (source: Source) => void): void {
    for (const source of this.sourcesWith(sign)) {
      if (source.errorAt !== undefined) {
        this.leave(
          source,
          { start: source.errorAt },
          `this file ${source.fault}: correct it, and run "ftlkit migrate" again`,
        );
        continue;
      }
      change(source);
      this.plan.edit(source.file, source.edits.toString(), reason);
    }
  }

  leave(
    { file, text: code }: Pick<Source, 'file' | 'text'>,
    { start }: Pick<Span, 'start'>,
    text: string,
  ): void {
    this.#left.push({ file, code, line: positionIn(code, Math.max(0, start)).line, text });
  }

  /** Lists a step for the user at a line of a file that the migration does not edit. */
  leaveAtLine({ file, line }: Pick<Step, 'file' | 'line'>, text: string): void {
    this.#left.push({ file, code: '', line, text });
  }

  hasListed(file: string): boolean {
    return this.#left.some((step) => step.file === file);
  }

  /** For what has no place in the code. */
  leaveInConfig(text: string): void {
    const file = findConfigFile(this.root, 'next.config') ?? join(this.root, 'package.json');
    this.leave({ file, text: '' }, { start: 0 }, text);
  }

  /** With their lines as they will be once the plan is written. */
  get steps(): Step[] {
    return this.#left.map(({ file, code, line, text }) => {
      let [before, after] = [0, 0];
      for (const { count, added, removed } of code ? diffLines(code, this.plan.read(file)) : []) {
        if (!added && before + count >= line) break;
        before += added ? 0 : count;
        after += removed ? 0 : count;
      }
      return { file, line: after + line - before, text };
    });
  }
}

function packageOf(file: string): string | undefined {
  const folder = dirname(file);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return folder === file ? undefined : packageOf(folder);
}
