/** An assembly's files in git: its commits from the newest to the oldest, also across a move of its folder. */

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { normalizeLocale } from '@ftlkit/core';
import { posixRelative } from '@ftlkit/project';
import { git, repositoryOf } from '../write/git.js';
import { readBlobs, textOf } from './blobs.js';

export interface Change {
  /** From the top of the repository. */
  path: string;
  locale: string;
  /** The names of its blobs. A new file has no `before`, and a deleted one no `after`. */
  before?: string;
  after?: string;
}

export interface Commit {
  hash: string;
  isFirst: boolean;
  changes: Change[];
}

export class Repository {
  /** The folders of locales, from the top. Those of earlier times are added as they turn up. */
  readonly dirs: string[];

  private constructor(
    readonly top: string,
    roots: string[],
    readonly defaultLocale: string,
  ) {
    this.dirs = roots.map((root) => this.pathOf(root));
  }

  /** Returns `undefined` outside git, and before the first commit. */
  static around(roots: string[], defaultLocale: string): Repository | undefined {
    const top = existsSync(roots[0]!) && repositoryOf(realpathSync(roots[0]!));
    if (!top || !git(top, ['rev-parse', '--verify', '--quiet', 'HEAD'])) return undefined;
    const inside = roots.filter((root) => repositoryOf(realpathSync(root)) === top);
    return new Repository(top, inside, defaultLocale);
  }

  get isShallow(): boolean {
    return git(this.top, ['rev-parse', '--is-shallow-repository'])?.trim() === 'true';
  }

  pathOf(file: string): string {
    return posixRelative(this.top, realpathSync(file)) || '.';
  }

  /** The path of a resource below its folder of locales, such as `de/app.ftl`. */
  nameOf(path: string): string | undefined {
    const dir =
      /\.ftl$/i.test(path) && this.dirs.find((each) => each === '.' || path.startsWith(`${each}/`));
    if (!dir) return undefined;
    return dir === '.' ? path : path.slice(dir.length + 1);
  }

  localeOf(path: string): string | undefined {
    const name = this.nameOf(path);
    return name && normalizeLocale(name.split('/')[0]!.replace(/\.ftl$/i, ''));
  }

  #list(...args: string[]): string[] {
    return git(this.top, ['--literal-pathspecs', ...args, '--', ...this.dirs])?.split('\0') ?? [];
  }

  /** The resources that differ between a commit and the disk, with both texts. */
  changedSince(
    ref: string,
  ): Array<{ path: string; locale: string; before: string; after: string }> {
    const paths = [
      ...this.#list('diff', '--name-only', '--no-renames', '-z', ref),
      ...this.#list('ls-files', '--others', '-z'),
    ].filter((path) => this.localeOf(path));
    const old = readBlobs(
      this.top,
      paths.map((path) => `${ref}:${path}`),
    );
    return paths.map((path) => {
      const file = join(this.top, path);
      return {
        path,
        locale: this.localeOf(path)!,
        before: old.next().value!,
        after: existsSync(file) ? textOf(readFileSync(file)) : '',
      };
    });
  }

  /** The blobs of the source locale's files in a commit. */
  sourcesAt(hash: string): string[] {
    return this.#list('ls-tree', '-r', '-z', hash).flatMap((line) => {
      const [, blob, path = ''] = /^\d+ blob (\w+)\t(.*)/s.exec(line) ?? [];
      return this.localeOf(path) === this.defaultLocale ? blob! : [];
    });
  }

  /** In pages that grow, since most questions are answered by the last few commits. */
  *commits(): Generator<Commit[]> {
    let [start, skip, size] = ['HEAD', 0, 32];
    for (;;) {
      const page = this.#parse(
        this.#list('log', ...RAW, `--skip=${skip}`, `--max-count=${size}`, start),
      );
      const moved = page.findIndex((commit) => this.#followMove(commit));
      yield moved < 0 ? page : page.slice(0, moved + 1);
      if (moved >= 0) [start, skip] = [`${page[moved]!.hash}^`, 0];
      else if (page.length < size) return;
      else [skip, size] = [skip + size, size * 4];
    }
  }

  /** A commit that adds source files may have moved them here. Then the old folder counts from there on. */
  #followMove(commit: Commit): boolean {
    const added = commit.changes.filter(
      ({ locale, before }) => locale === this.defaultLocale && !before,
    );
    if (!added.length || commit.isFirst) return false;
    const fields = git(this.top, ['show', ...RAW, commit.hash, '--', '*.ftl'])?.split('\0') ?? [];
    const deleted = fields.filter(
      (path, at) => fields[at - 1]?.endsWith(' D') && !this.nameOf(path),
    );
    const names = added.map(({ path }) => `/${this.nameOf(path)}`);
    const dirs = deleted.flatMap((path) =>
      names.filter((name) => path.endsWith(name)).map((name) => path.slice(0, -name.length)),
    );
    if (!dirs.length) return false;
    this.dirs.push(dirs[0]!);
    commit.changes = this.#parse(fields)[0]!.changes;
    return true;
  }

  #parse(fields: string[]): Commit[] {
    const commits: Commit[] = [];
    for (let at = 0; at < fields.length; at++) {
      const [first = '', ...others] = fields[at]!.trim().split(' ');
      if (first.startsWith('@'))
        commits.push({ hash: first.slice(1), isFirst: !others.length, changes: [] });
      if (!first.startsWith(':')) continue;
      const path = fields[++at]!;
      const [before, after] = others
        .slice(1, 3)
        .map((blob) => (/^0+$/.test(blob) ? undefined : blob));
      const locale = this.localeOf(path);
      if (locale) commits.at(-1)!.changes.push({ path, locale, before, after });
    }
    return commits;
  }
}

/** These also overrule what a user's settings would add to the output. */
const RAW = [
  '--raw',
  '--root',
  '--no-abbrev',
  '--no-renames',
  '--no-show-signature',
  '--no-follow',
  '--no-color',
  '-z',
  '--format=@%H %P',
];
