// An app in git, for the tests of the ledger.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ftlkit } from './command.js';
import { writeFiles } from './files.js';
import { folderWith } from './folders.js';
import { mustRun } from './next.js';

const SETTINGS = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];

export function appAt(root) {
  const git = (...args) =>
    mustRun('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...args], root);
  const run = (...args) => ftlkit(root, args);
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const write = (files) => writeFiles(root, files);
  function commit(files = {}) {
    write(files);
    git('add', '--all');
    git('commit', '--allow-empty', '-m', 'Change');
  }
  const findings = (...args) =>
    JSON.parse(run('check', '--format', 'json', ...args).stdout).map((each) => ({
      ...each,
      file: relative(root, each.file).replaceAll('\\', '/'),
    }));
  const withCode = (wanted, ...args) =>
    findings(...args)
      .filter(({ code }) => code === wanted)
      .map(({ locale, id }) => [locale, id].filter(Boolean).join(' '));
  return {
    root,
    git,
    run,
    read,
    write,
    commit,
    findings,
    withCode,
    stale: () => withCode('stale-translation'),
  };
}

/** Each argument is a commit, with the files that it writes. */
export function appWithHistory(...commits) {
  const app = appAt(folderWith({}));
  app.git('init', '--initial-branch=main');
  for (const files of commits) app.commit(files);
  return app;
}
