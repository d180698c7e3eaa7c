import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FluentResource } from 'ftlkit/native';
import { expect, test } from 'vitest';
import { ftlkit } from './support/command.js';
import { repository, writeFiles } from './support/files.js';
import { folderWith } from './support/folders.js';
import { hasRelease, releasedFiles } from './support/released.js';
import { asTypeScriptProject, TSC } from './support/typescript.js';

const docs = readdirSync(join(repository, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)].map(
  (name) => ({
    name,
    text: readFileSync(join(repository, name), 'utf8'),
  }),
);
const samplesIn = (all) =>
  all.flatMap(({ name, text }) =>
    [...text.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code], index) => ({
      place: `${name}-${index}`,
      language,
      code,
    })),
  );

const samples = samplesIn(pages);
const released = Object.entries(hasRelease ? releasedFiles('docs') : {}).map(([name, text]) => ({
  name: `released/${name}`,
  text,
}));

test('every code sample type-checks, and so do those of the last release', () => {
  const code = [...samples, ...samplesIn(released)].filter(({ language }) =>
    /^[jt]sx?$/.test(language),
  );
  expect(code.length).toBeGreaterThan(20);
  const root = folderWith({
    ...Object.fromEntries(code.map((sample) => [`${sample.place}.tsx`, sample.code])),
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
  const listed = (file, link) =>
    readFileSync(join(repository, file), 'utf8').match(link).toSorted();
  expect(listed('docs/llms.txt', /(?<=\]\()[\w-]+\.md/g)).toEqual(docs);
  expect(listed('README.md', /(?<=^\| \[[^\]]*\]\(docs\/)[\w-]+\.md(?=\) *\|[^|]*\|$)/gm)).toEqual(
    docs,
  );
});
