import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadAssemblySync } from 'ftlkit/node';
import { createTranslator } from 'use-intl/core';
import { describe, expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { CORPORA, testData, writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';

function exported(files, ...flags) {
  const root = typeof files === 'string' ? files : folderWith(files);
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const json = (locale) => JSON.parse(read(`json/${locale}.json`));
  function bringBack(changes = {}) {
    for (const [locale, messages] of Object.entries(changes))
      writeFiles(root, { [`json/${locale}.json`]: JSON.stringify(messages) });
    return ftlkit(root, ['import', 'json', ...flags]);
  }
  return { ...ftlkit(root, ['export', '--out', 'json', ...flags]), root, read, json, bringBack };
}

const GERMAN = `## Start

-brand = Acme

# Keep it short.
welcome = Willkommen bei { -brand }, { $user-name }!
files={$n ->
  [one] Eine Datei
 *[other] {$n} Dateien
}
search = Suche
    .title = Alt
`;
const FILES = {
  'locales/en/app.ftl': `-brand = Acme
welcome = Welcome to { -brand }, { $user-name }!
files = { $n ->
    [0] It's {"{"}none{"}"} #1
    [one] One <b>file</b>
   *[other] { $n } files for { NUMBER($sum, style: "currency", currency: "EUR") }
}
search = Search
    .title = Old
bye = Bye from { -brand }
custom = { SHOUT($a) }
`,
  'locales/de/app.ftl': GERMAN,
};

test('use-intl reads what is exported, and what ICU cannot say is reported', () => {
  const { json, stderr } = exported(FILES);
  const t = createTranslator({ locale: 'en', messages: json('en') });
  expect([
    t('welcome', { user_name: 'Ada' }),
    t('files', { n: 0 }),
    t('files', { n: 1200, sum: 3 }),
    t('search@title'),
  ]).toEqual(['Welcome to Acme, Ada!', "It's {none} #1", '1,200 files for €3.00', 'Old']);
  expect(stderr).toMatch(/app.ftl:11:1: warning: "custom" is left out.*SHOUT/);
});

test('only the entries that differ are written, with their terms and variables', () => {
  const { json, read, bringBack } = exported(FILES);
  const edits = {
    welcome: 'Hallo {user_name}, hier ist Acme!',
    'search@title': 'Neu',
    bye: 'Tschüss von Acme',
  };
  expect(bringBack({ de: { ...json('de'), ...edits }, fr: { bye: 'Salut' } }).status).toBe(0);
  expect(read('locales/de/app.ftl')).toBe(
    `${GERMAN.replace('Willkommen bei { -brand }, { $user-name }', 'Hallo { $user-name }, hier ist { -brand }').replace('Alt', 'Neu')}\nbye = Tschüss von { -brand }\n`,
  );
  expect([read('locales/en/app.ftl'), read('locales/fr/app.ftl')]).toEqual([
    FILES['locales/en/app.ftl'],
    'bye = Salut\n',
  ]);
});

test('an empty or invalid translation leaves the old one', () => {
  const { read, bringBack } = exported(FILES);
  const { status, stdout } = bringBack({ de: { welcome: '', files: '{n, plural' } });
  expect([status, stdout, read('locales/de/app.ftl')]).toEqual([
    1,
    expect.stringContaining('files'),
    GERMAN,
  ]);
});

test('what was imported goes back to next-intl under its own keys', () => {
  const messages = {
    Kinds: {
      'Bus/Tram': 'By {line}',
      'a-b': '{n, plural, offset:1 =0 {No} one {# more} other {# others}}',
    },
    list: ['a', 'b'],
  };
  const root = folderWith({ 'old/en.json': JSON.stringify(messages) });
  ftlkit(root, ['import', 'old']);
  const back = exported(root).json('en');
  const texts = (all) =>
    [0, 1, 2, 3].map((n) => createTranslator({ locale: 'en', messages: all })('Kinds.a-b', { n }));
  expect([back.list, back.Kinds['Bus/Tram'], texts(back)]).toEqual([
    messages.list,
    'By {line}',
    texts(messages),
  ]);
});

describe.skipIf(!testData)('the corpora', () => {
  test.each(Object.entries(CORPORA))(
    '%s: export and import change no byte, and use-intl gives our text',
    (name, defaultLocale) => {
      const root = folderWith({});
      const dir = join(root, 'locales');
      cpSync(join(testData, 'corpora', name), dir, { recursive: true });
      const bytes = () =>
        readdirSync(dir, { recursive: true })
          .filter((path) => path.endsWith('.ftl'))
          .map((path) => `${path} ${readFileSync(join(dir, path), 'latin1')}`)
          .join();
      const before = bytes();
      const { json, bringBack } = exported(root, '--default-locale', defaultLocale);
      expect(bringBack().status).toBe(0);
      expect(bytes() === before).toBe(true);

      const app = loadAssemblySync({ dir, defaultLocale, useIsolating: false, onError() {} });
      let compared = 0;
      for (const locale of [defaultLocale, 'de', 'ru'].filter((each) =>
        app.locales.includes(each),
      )) {
        const messages = json(locale);
        const [t, ftl] = [
          createTranslator({ locale, messages, onError() {} }),
          app.forLocale(locale),
        ];
        for (const [key, icu] of Object.entries(messages)) {
          if (typeof icu !== 'string' || /<|, (date|time)/.test(icu)) continue;
          const names = icu.match(/(?<=\{)\w+(?=[,}])/g) ?? [];
          for (const n of [1, 22]) {
            const vars = Object.fromEntries(
              names.flatMap((each) => [
                [each, n],
                [each.replaceAll('_', '-'), n],
              ]),
            );
            expect(t(key, vars), icu).toBe(ftl(key.replace('@', '.'), vars));
            compared++;
          }
        }
      }
      expect(compared).toBeGreaterThan(1000);
    },
  );
});
