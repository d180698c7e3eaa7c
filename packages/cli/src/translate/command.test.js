import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { entriesOf, startChatServer, translated } from '../../../../test/support/chat-server.js';
import { BIN } from '../../../../test/support/command.js';
import { appWithHistory } from '../../../../test/support/history.js';

const [EN, DE, PL] = ['en', 'de', 'pl'].map((locale) => `locales/${locale}/app.ftl`);
const KEY = 'secret-key-123456789';
const never = () => new Promise(() => {});
const numbered = (count) =>
  Array.from({ length: count }, (_, at) => `m${at} = Text ${at}\n`).join('');

async function appWith(files, answer) {
  const [app, server] = [appWithHistory(files), await startChatServer(answer)];
  onTestFinished(server.close);
  function translate(...flags) {
    const args = [BIN, 'translate', '--url', server.url, '--model', 'tiny', ...flags];
    const options = { cwd: app.root, env: { ...process.env, FTLKIT_TRANSLATE_KEY: KEY } };
    let child;
    const result = new Promise((resolve) => {
      child = execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
    return Object.assign(result, { child });
  }
  return { ...app, ...server, translate, has: (name) => existsSync(join(app.root, name)) };
}

test('a new language gets its terms first, and the model gets what a translator would', async () => {
  const app = await appWith({
    [EN]: '-brand = Acme\n# A button.\nsave = Save { -brand }\n  .title = Keep\n',
    'fluent.config.json':
      '{ "translate": { "instructions": { "pl": "Be informal.", "de": "Use du." } } }',
  });
  expect((await app.translate('--locale', 'pl', '--dry-run')).stdout).toMatch(
    /pl +2 entries\n.*2 requests/,
  );
  expect(app.requests).toEqual([]);
  expect((await app.translate('--locale', 'pl')).status).toBe(0);
  expect(app.requests[0]).toMatchObject({
    url: '/v1/chat/completions',
    key: `Bearer ${KEY}`,
    model: 'tiny',
  });
  expect(app.requests[1].prompt).toMatch(
    /Polish[^]*Be informal.\n\n[^]*\[few\] for 2, 3, 4, 22[^]*"Acme" is "Ü Acme"[^]*# A button/,
  );
  expect(app.read(PL)).toBe('-brand = Ü Acme\n\nsave = Ü Save { -brand }\n  .title = Ü Keep\n');
  const unreviewed = () => app.withCode('unreviewed-translation', '--on', 'unreviewed-translation');
  expect(unreviewed()).toEqual(['pl -brand', 'pl save']);
  app.run('accept', 'save');
  app.write({ [PL]: app.read(PL).replace('Ü Acme', 'Acme') });
  expect(unreviewed()).toEqual([]);
});

test("it renews a machine's stale text, and a person's only when asked", async () => {
  const app = await appWith({ [EN]: 'a = Delete\nb = Delete\n', [DE]: 'a = Löschen\n' });
  await app.translate();
  expect(app.requests[0].prompt).toContain('"Delete" is "Löschen"');
  app.commit({ [EN]: 'a = Archive\nb = Hide\n' });
  expect([(await app.translate()).stdout, app.read(DE)]).toEqual([
    expect.stringContaining('Skipped 1 entry'),
    'a = Löschen\n\nb = Ü Hide\n',
  ]);
  await app.translate('--replace-stale');
  expect([app.read(DE), app.stale()]).toEqual(['a = Ü Archive\n\nb = Ü Hide\n', []]);
});

test("a person's entry gets only the attribute that it lacks, and a region nothing that its parent has", async () => {
  const app = await appWith({ [EN]: 'a = Save\n  .title = Keep\n', [DE]: 'a = Sichern\n' });
  await app.translate('--locale', 'de,de-AT');
  expect([app.read(DE), app.has('locales/de-AT')]).toEqual([
    'a = Sichern\n  .title = Ü Keep\n',
    false,
  ]);
});

test('private text is not sent unless asked, not even as an example', async () => {
  const app = await appWith({
    [EN]: 'open = Bonus plan\nstaff-a = Bonus plan secret\nstaff-b = Secret\n',
    [DE]: 'staff-a = Geheimer Plan\n',
    'fluent.config.json': '{ "client": { "exclude": ["staff-*"] } }',
  });
  await app.translate();
  expect(JSON.stringify(app.requests.map(({ prompt }) => prompt))).not.toMatch(/secret|geheim/i);
  await app.translate('--include-private');
  expect(app.read(DE)).toContain('staff-b = Ü Secret');
});

const plural = (...keys) =>
  `{ $n ->${keys.map((key) => `\n  [${key}] { $n } x`).join('')}\n *[other] { $n } y\n}`;

test.each([
  ['Hi { $name }', 'm = Cześć { $imie }', 'has no $imie'],
  ['Hi { $name }', 'm = Cześć', 'shows $name'],
  ['Hi', 'inny = Cześć', 'does not have this entry'],
  ['Hi', 'm = Cześć {', 'm'],
  ['Hi\n  .title = T', 'm = Cześć', 'exactly m, m.title'],
  ['<b>Hi</b>', 'm = Cześć', 'lacks <b>'],
  ['See https://a.example/x', 'm = Zobacz https://a.example/y', 'address https://a.example/y'],
  ['Hi', 'm = {"ht"}tps{":"}//b.example', 'address'],
  ['Hi', 'm = Cześć { ok }', 'refers to'],
  ['Hi', 'm = Cze\x1b[2Jść', 'control character'],
  ['Read all of the terms', 'm = Read all of the terms', 'not translated'],
  [plural('one'), `m = ${plural('one')}`, 'few'],
  [plural('one'), 'm = { $n } plików', 'needs a variant'],
])(
  'for %j, the answer %j is asked for again twice and never written',
  async (source, answer, finding) => {
    const app = await appWith(
      { [EN]: `m = ${source}\nok = Fine\n` },
      () => `${answer}\nok = Dobrze`,
    );
    const { status, stdout } = await app.translate('--locale', 'pl');
    expect([status, app.requests.length, app.read(PL)]).toEqual([1, 3, 'ok = Dobrze\n']);
    for (const text of [stdout, app.requests[1].prompt]) expect(text).toContain(finding);
  },
);

test.each([
  [
    'fenced and chatty',
    (prompt) =>
      `<think>m0 = No</think>Sure!\n\n\`\`\`fluent\n${translated(prompt)}\n\`\`\`\nAnything else?`,
  ],
  ['chatty', (prompt) => `Here you are:\n\n${translated(prompt)}\n\nI hope this helps.`],
  [
    'JSON',
    (prompt) =>
      JSON.stringify(
        Object.fromEntries(
          translated(prompt)
            .split('\n\n')
            .map((entry) => [entry.split(' ')[0], entry]),
        ),
      ),
  ],
  [
    'cut off',
    (prompt, number) =>
      number > 1
        ? translated(prompt)
        : { content: translated(prompt).slice(0, -4), finish: 'length' },
  ],
  ['mended when asked again', (prompt, number) => (number > 1 ? translated(prompt) : 'm0 = {')],
])('an answer that is %s is understood', async (_, answer) => {
  const app = await appWith({ [EN]: numbered(3) }, answer);
  expect((await app.translate('--locale', 'de')).status).toBe(0);
  expect(app.read(DE).replaceAll('\n\n', '\n')).toBe(numbered(3).replaceAll('= ', '= Ü '));
});

test.each([
  [
    { status: 401, body: { error: { message: `Incorrect API key: ${KEY}` } } },
    'Check FTLKIT_TRANSLATE_KEY',
  ],
  [{ status: 404, body: { error: { message: 'No such model' } } }, 'No such model'],
  [{ status: 200, body: '<html>' }, 'ends in /v1'],
  [{ status: 307, headers: { location: '/elsewhere' } }, 'redirect is not followed'],
  [{ status: 429, body: { error: { code: 'insufficient_quota' } } }, 'answered 429'],
])('%j gives one error at once, without the key', async (reply, cure) => {
  const app = await appWith({ [EN]: numbered(100) }, () => reply);
  const { status, stdout, stderr } = await app.translate('--locale', 'de');
  expect([status, app.requests.length, stdout, app.has('.ftlkit')]).toEqual([2, 1, '', false]);
  expect([stderr.includes(cure), stderr.includes(KEY)]).toEqual([true, false]);
});

test('it waits as long as Retry-After says, and gives up on a server that hangs or is gone', async () => {
  const replies = [{ status: 429, headers: { 'retry-after': '1' } }, 'm0 = Ü'];
  const app = await appWith({ [EN]: numbered(1) }, (_, number) => replies[number - 1] ?? never());
  expect((await app.translate('--locale', 'de')).status).toBe(0);
  expect(app.requests[1].time - app.requests[0].time).toBeGreaterThanOrEqual(1000);
  expect((await app.translate('--locale', 'fr', '--timeout', '0.5')).stderr).toContain(
    'gave no answer',
  );
  app.close();
  expect((await app.translate('--locale', 'fr')).stderr).toContain('cannot be reached');
});

test('Ctrl-C keeps the finished batches, and a second run does the rest', async () => {
  let isHanging = true;
  const app = await appWith({ [EN]: numbered(60) }, (prompt, number) =>
    number > 1 && isHanging ? never() : translated(prompt),
  );
  const first = app.translate('--locale', 'de');
  await vi.waitFor(() => expect(app.requests.length).toBe(3), 30_000);
  first.child.kill('SIGINT');
  expect(await first).toMatchObject({
    status: 130,
    stdout: expect.stringContaining('Wrote 20 translations'),
  });
  isHanging = false;
  expect((await app.translate()).stdout).toContain('Wrote 40 translations');
  expect(app.requests.slice(3).some(({ prompt }) => entriesOf(prompt).includes('m0 ='))).toBe(
    false,
  );
});

test('a word may stay as it is, but a model that only repeats its input is refused', async () => {
  const app = await appWith({ [EN]: 'a = Status\nb = Save\n' }, (prompt) =>
    entriesOf(prompt).replace(prompt.includes('German') ? 'Save' : 'nothing', 'Sichern'),
  );
  expect((await app.translate('--locale', 'de,fr')).status).toBe(1);
  expect([app.read(DE), app.has('locales/fr')]).toEqual(['a = Status\nb = Sichern\n', false]);
});

test('what a person writes during the run is kept', async () => {
  const app = await appWith({ [EN]: numbered(2) }, (prompt) => {
    app.write({ [DE]: 'm0 = Von Hand\n' });
    return translated(prompt);
  });
  await app.translate('--locale', 'de');
  expect(app.read(DE)).toBe('m0 = Von Hand\n\nm1 = Ü Text 1\n');
});

test("the user's own function stands in for the API, and there is no default", () => {
  const run =
    "async ({ locale, entries }) => ({ m0: entries.m0 + ' ' + locale, m1: 'm1 = A\\nother = B' })";
  const app = appWithHistory({ [EN]: numbered(2) });
  expect(app.run('translate', '--locale', 'de').stderr).toContain('give --url and --model');
  app.write({ 'fluent.config.mjs': `export default { translate: { run: ${run} } };` });
  expect([app.run('translate', '--locale', 'de').status, app.read(DE)]).toEqual([
    1,
    'm0 = Text 0 de\n',
  ]);
});
