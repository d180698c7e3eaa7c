import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { repository } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { asTypeScriptProject, TSC } from '../../../../test/support/typescript.js';

const FILES = {
  'fluent.config.json': '{ "assemblies": { "docs": { "dir": "docs" } } }',
  'docs/en/a.ftl': 'manual = Page { NUMBER($page) }',
  'locales/pl/a.ftl': 'saved = { $gender ->\n [f] a\n *[m] b\n}',
  'locales/en/a.ftl': `
plain = Plain */ @text
# Greets whoever signs in.
hello = Hello, { $name }
through = { hello } { sized }
count = { $n ->
    [one] one
   *[other] many
}
day = { DATETIME($d) }
toggle = { $on ->
    [true] on
   *[false] off
}
# $size (Number) - bytes
# $file {string, the name}
# $when (Date)
sized = { $size } { $file } { $when }
# $n (String) - wrongly
wins = { NUMBER($n) }
saved = Saved
z = { $key ->
    [zero] none
   *[other] { $key }
}
terms = Read the <link>terms</link>, <a data-l10n-name="tos">x</a>
login =
    .title = Hi, { $name }
    .aria-label = Log in
people = { LIST($names) }
error-a = A
error-b = B { $code }
## Variables:
##   $total (integer)

grouped = { $total }
`,
};

const PRELUDE = `import { createFtl, type Bundle, type Message, type MessageId, msg } from 'ftlkit';
import { getFtl } from 'ftlkit/next';
import { loadAssemblySync } from 'ftlkit/node';
import { Ftl, useFtl } from 'ftlkit/react';
const { ftl } = useFtl();
const app = loadAssemblySync();
declare const text: string, letter: 'a' | 'b', flag: boolean, bundle: Bundle;
`;

const PASSING = `ftl('plain');
ftl('z', { key: 'word' });
declare const anything: any; ftl(anything); ftl(anything, { a: 1 });
ftl('hello', { name: 'Ana' }, { useIsolating: false });
ftl('through', { name: 1, size: 1, file: 'f', when: new Date() });
ftl('count', { n: 1n });
ftl('day', { d: 0 });
ftl('toggle', { on: flag });
ftl('wins', { n: 1 });
ftl('saved');
ftl('saved', { gender: 'f' });
ftl('login.title', { name: 'Ana' });
ftl.attrs('login', { name: 'Ana' })['aria-label'].length;
ftl(flag ? 'plain' : 'hello', { name: 'Ana' });
ftl(\`error-\${letter}\`, { code: 1 });
ftl(\`error-\${text}\`, { code: 1 });
ftl.rich('hello', { name: <b /> });
ftl.rich('terms', {}, { link: <a />, b: (children) => <i>{children}</i> });
<Ftl id="plain" />;
<Ftl id="hello" vars={{ name: <b /> }}>fallback</Ftl>;
<Ftl id={\`error-\${letter}\`} vars={{ code: 1 }} />;
<Ftl assembly="docs" id="manual" vars={{ page: 1 }} />;
useFtl({ assembly: 'docs' }).ftl('manual', { page: 1 });
(await getFtl({ assembly: 'docs' })).ftl('manual', { page: 1 });
app.ltranslate('pl', 'hello', { name: 'Ana' });
loadAssemblySync<'docs'>().translate('manual', { page: 1 });
loadAssemblySync<string>().ftl(text, { any: 1 });
createFtl(bundle)('count', { n: 1 });
const later: Message = msg('hello', { name: 'Ana' }); ftl.message(later); <Ftl message={later} />;
<Ftl message={msg('plain')} elems={{ link: <a /> }} />;
<Ftl id="people" vars={{ names: [<b />, 'Ana'] }} />;
if (ftl.has(text)) ftl(text);
const id: MessageId = 'plain'; ftl(id);
((given: MessageId) => <Ftl id={given} />);`;

const FAILING = `ftl('nope');
ftl(text);
ftl('login');
ftl('login.nope');
ftl('hello');
ftl('hello', {});
ftl('hello', { nmae: 'Ana' });
ftl('plain', { extra: 1 });
ftl('through', { name: 'Ana' });
ftl('through', { name: 1, size: '1', file: 'f', when: new Date() });
ftl('count', { n: '1' });
ftl('day', { d: '2026' });
ftl('toggle', { on: 'true' });
ftl('sized', { size: 1, file: 2, when: new Date() });
ftl('wins', { n: '1' });
ftl('grouped', { total: '1' });
ftl(flag ? 'plain' : 'hello');
ftl(flag ? 'plain' : 'nope');
ftl(\`error-\${letter}\`);
ftl(\`warning-\${text}\`);
msg('nope');
msg('hello');
msg('count', { n: '1' });
ftl.attrs('login');
ftl.attrs('plain');
ftl.rich('nope');
ftl.rich('hello');
ftl.rich('count', { n: <b /> });
<Ftl id="nope" />;
<Ftl id="hello" />;
<Ftl id="count" vars={{ n: '1' }} />;
<Ftl id="hello" vars={{ name: 'Ana', nmae: 'Ana' }} />;
<Ftl assembly="docs" id="plain" />;
useFtl({ assembly: 'docs' }).ftl('plain');
useFtl({ assembly: 'nope' });
app.translate('nope');
app.ltranslate('pl', 'hello');
app.forLocale('pl')('count', { n: '1' });`;

/** These are wrong whatever the messages are. */
const ALWAYS_FAILING = `ftl.message('plain');
<Ftl message="plain" />;
ftl('people', { names: [<b />] });`;

function projectWith(files, { typed = true, ...options } = {}) {
  const root = asTypeScriptProject(folderWith({ ...FILES, ...files }), options);
  if (typed) expect(ftlkit(root, ['types']).stdout).toBe('Wrote ftlkit-env.d.ts.\n');
  return root;
}

/** The lines of code that the compiler finds fault with. */
function refusedIn(code, options) {
  const root = projectWith(
    { 'package.json': '{ "type": "module" }', 'use.tsx': PRELUDE + code },
    options,
  );
  const { stdout } = spawnSync(process.execPath, [TSC], { cwd: root, encoding: 'utf8' });
  const lines = (PRELUDE + code).split('\n');
  const errors = [...stdout.matchAll(/^(?:(.*)\((\d+),\d+\): )?error.*/gm)];
  return [
    ...new Set(errors.map(([whole, file, line]) => (file === 'use.tsx' ? lines[line - 1] : whole))),
  ];
}

test.each(['bundler', 'nodenext'])(
  'right calls compile and wrong ones do not, under %s',
  (moduleResolution) => {
    const module = moduleResolution === 'nodenext' ? 'nodenext' : 'esnext';
    const wrong = `${FAILING}\n${ALWAYS_FAILING}`;
    expect(refusedIn(`${PASSING}\n${wrong}`, { module, moduleResolution })).toEqual(
      wrong.split('\n'),
    );
  },
);

test('without the file, everything compiles', () => {
  expect(
    refusedIn(`${PASSING.replace("['aria-label']", "['aria-label']?")}\n${FAILING}`, {
      typed: false,
    }),
  ).toEqual([]);
});

test('in an editor, ids and tags complete, and an id shows its text and comment', async () => {
  const code = ["ftl('hello', { name: 1 });", "ftl('');", '<Ftl id="terms" elems={{  }} />;'];
  const root = projectWith(
    { 'use.tsx': PRELUDE + code.join('\n') },
    { plugins: [{ name: 'ftlkit/editor' }] },
  );
  const tsserver = join(repository, 'node_modules/typescript/lib/tsserver.js');
  const server = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition']);
  onTestFinished(() => void server.kill());
  const replies = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  const send = (command, place) =>
    server.stdin.write(
      `${JSON.stringify({ seq: 0, type: 'request', command, arguments: { file: join(root, 'use.tsx'), ...place } })}\n`,
    );
  async function ask(command, row, offset) {
    send(command, { line: PRELUDE.split('\n').length + row, offset });
    for (;;) {
      const { value } = await replies.next();
      if (value.includes(`"command":"${command}"`)) return JSON.parse(value).body;
    }
  }
  const names = ({ entries }) => entries.map(({ name }) => name);

  send('open');
  expect((await ask('quickinfo', 0, 8)).documentation).toMatch(
    /hello = Hello, \{ \$name \}[^]*Greets whoever signs in/,
  );
  expect(names(await ask('completionInfo', 1, 6))).toEqual(
    expect.arrayContaining(['hello', 'login.title']),
  );
  expect(names(await ask('completionInfo', 2, 26))).toEqual(['link', 'tos']);
});
