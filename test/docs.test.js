import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FluentResource } from 'ftlkit/native';
import { expect, test } from 'vitest';
import { ftlkit } from './support/command.js';
import { DOCS, readPage, samplesIn } from './support/docs.js';
import { repository, writeFiles } from './support/files.js';
import { folderWith } from './support/folders.js';
import { appWithHistory } from './support/history.js';
import { RELEASES, releasedFiles } from './support/released.js';
import { asTypeScriptProject, TSC } from './support/typescript.js';

const pages = ['README.md', 'CONTRIBUTING.md', ...DOCS.map((name) => `docs/${name}`)].map(
  (name) => ({ name, text: readPage(name) }),
);
const released = RELEASES.flatMap((commit) =>
  Object.entries(releasedFiles(commit, 'docs')).map(([name, text]) => ({
    name: `${commit}/${name}`,
    text,
  })),
);

/** A sample that another one of its page imports has to be found under its own name. */
const placedSamplesOf = (all) =>
  all.flatMap(({ name, text }) =>
    samplesIn(text).map((sample, at, others) => {
      const isAlone = others.filter(({ file }) => file === sample.file).length === 1;
      const hasName = isAlone && /\.tsx?$/.test(sample.file);
      return {
        ...sample,
        place: `${name}/${hasName ? sample.file.replace(/^\./, '') : `${at}.tsx`}`,
      };
    }),
  );
const samples = placedSamplesOf(pages);

test('every code sample type-checks, and so do those of the releases', () => {
  const code = [...samples, ...placedSamplesOf(released)].filter(({ language }) =>
    /^[jt]sx?$/.test(language),
  );
  expect(code.length).toBeGreaterThan(20);
  const root = folderWith({
    ...Object.fromEntries(code.map((sample) => [sample.place, sample.code])),
    // Next generates this one for each app.
    'next-types.d.ts': 'type LayoutProps<Route> = { children: import("react").ReactNode };',
    'locales/en/app.ftl': 'a = A',
    'vite.config.js': "import fluent from 'ftlkit/vite'; export default { plugins: [fluent()] };",
  });
  asTypeScriptProject(root, { moduleDetection: 'force' });
  // The samples share no catalog, so of the generated types they get only the modules.
  ftlkit(root, ['types']);
  const generated = readFileSync(join(root, 'ftlkit-env.d.ts'), 'utf8');
  writeFiles(root, { 'ftlkit-env.d.ts': generated.slice(generated.indexOf('declare module')) });
  expect(spawnSync(process.execPath, [TSC], { cwd: root, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test('every FTL sample parses', () => {
  const ftl = samples.filter(({ language }) => language === 'ftl');
  expect(ftl.length).toBeGreaterThan(3);
  expect(ftl.flatMap(({ place, code }) => new FluentResource(code, place).errors)).toEqual([]);
});

test.each(pages)('the links in $name lead somewhere', ({ name, text }) => {
  const anchorsOf = (file) =>
    (readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const isBroken = ([, path, anchor]) => {
    const file = join(repository, path ? join(dirname(name), path) : name);
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  };
  expect(
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(isBroken)
      .map(([link]) => link),
  ).toEqual([]);
});

test('the README and the index for assistants list every page', () => {
  const linksIn = (text) => text.match(/(?<=\]\((docs\/)?)(?!docs\/)[\w/-]+\.md/g).toSorted();
  expect(linksIn(readPage('docs/llms.txt'))).toEqual(DOCS);
  expect(linksIn(readPage('README.md').match(/^\| Topic[^]*?\n\n/m)[0])).toEqual(DOCS);
});

test('each page that the code names exists', () => {
  const { stdout } = spawnSync(
    'git',
    [
      'grep',
      '-ohE',
      'docs/[a-z/-]+[.]md',
      '--',
      'packages',
      'native/src',
      '.oxlintrc.json',
      ':!*.test.js',
    ],
    { cwd: repository, encoding: 'utf8' },
  );
  expect(stdout.match(/(?<=^docs\/).+/gm).filter((name) => !DOCS.includes(name))).toEqual([]);
});

test('the commands of the guide to CI pass a good branch, and fail one that leaves a translation stale', () => {
  const [{ code }] = samplesIn(readPage('docs/guides/ci.md'));
  const app = appWithHistory({
    'locales/en/a.ftl': 'a = Delete\n',
    'locales/de/a.ftl': 'a = Löschen\n',
  });
  app.run('sync');
  app.commit();
  app.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const statuses = () =>
    code.match(/(?<=npx ftlkit ).*/g).map((line) => app.run(...line.split(' ')).status);
  expect(statuses()).toEqual([0, 0, 0]);
  app.commit({ 'locales/en/a.ftl': 'a = Delete\nb = New\n' });
  expect(statuses()).toEqual([0, 0, 1]);
  app.commit({ 'locales/en/a.ftl': 'a = Archive\n' });
  expect(statuses()).toEqual([0, 1, 0]);
});
