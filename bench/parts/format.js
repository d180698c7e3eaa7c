// Formatting, warm, with each library's default settings: Fluent's isolate their values.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ReactLocalization } from '@fluent/react';
import { FluentBundle } from 'ftlkit/native';
import { loadAssemblySync } from 'ftlkit/node';
import { sourcesOf, writeFiles } from '../../test/support/files.js';
import { importBundled, mapValues, PRECOMPILED, race, read, report, scratch } from '../harness.js';
import { compileWithParaglide } from '../paraglide.js';
import { referenceBundle, toIcu, varsFor } from '../sources.js';

export const SOURCE = `hello-world = Hello, world!
hello-user = Hello, { $userName }!
shared-photos =
    { $userName } shared { $photoCount ->
        [one] one photo
       *[other] { $photoCount } photos
    } with { $userGender ->
        [female] her
        [male] his
       *[other] their
    } friends.
`;

const [numbers, plurals] = [new Intl.NumberFormat('en'), new Intl.PluralRules('en')];
const BY_HAND = {
  'hello-world': () => 'Hello, world!',
  'hello-user': ({ userName }) => `Hello, ${userName}!`,
  'shared-photos'({ userName, userGender, photoCount }) {
    const photos =
      plurals.select(photoCount) === 'one' ? 'one photo' : `${numbers.format(photoCount)} photos`;
    return `${userName} shared ${photos} with ${{ female: 'her', male: 'his' }[userGender] ?? 'their'} friends.`;
  },
};

const batchOf = (id, vars) =>
  Array.from({ length: 1000 }, (_, index) => ({ id, args: vars?.(index) }));
const always = (items) => () => items;
const share = (photoCount) => ({
  userName: `Anna ${photoCount % 7}`,
  userGender: ['female', 'male', 'other'][photoCount % 3],
  photoCount,
});
let lastCount = 1000;

export const WORKLOADS = {
  'No variables': always(batchOf('hello-world')),
  'One string variable': always(batchOf('hello-user', (index) => ({ userName: `Anna ${index}` }))),
  'Plural and gender, counts 0 to 99': always(
    batchOf('shared-photos', (index) => share(index % 100)),
  ),
  'Plural and gender, counts that never repeat': () =>
    batchOf('shared-photos', () => share(lastCount++)),
};

// Each contender has a loop of its own, so that the engine optimizes it for that one alone.
const withFtl = (ftl) => (items, out) => {
  for (let at = 0; at < items.length; at++) out[at] = read(ftl(items[at].id, items[at].args));
};
const withReference = (bundle) => (items, out) => {
  for (let at = 0; at < items.length; at++)
    out[at] = read(bundle.formatPattern(bundle.getMessage(items[at].id).value, items[at].args));
};

async function nextIntl(messages) {
  const entry =
    "export { createTranslator } from 'next-intl'; export { default as compile } from '@eloqnt/icu-minify/compile';";
  const [usual, lean] = [
    await importBundled('usual', entry),
    await importBundled('lean', entry, PRECOMPILED),
  ];
  const t = usual.createTranslator({ locale: 'en', messages });
  const precompiled = lean.createTranslator({
    locale: 'en',
    messages: mapValues(messages, (text) => lean.compile(text)),
  });
  return {
    'next-intl'(items, out) {
      for (let at = 0; at < items.length; at++) out[at] = read(t(items[at].id, items[at].args));
    },
    'next-intl precompiled'(items, out) {
      for (let at = 0; at < items.length; at++)
        out[at] = read(precompiled(items[at].id, items[at].args));
    },
  };
}

export async function format({ dir, defaultLocale, locale }) {
  const folder = writeFiles(scratch('three'), { 'en/a.ftl': SOURCE });
  const bare = loadAssemblySync({ dir: folder, useIsolating: false });
  const icu = mapValues(bare.serialize('en').messages, (pattern) => toIcu(pattern));
  const { m } = await import(
    pathToFileURL(join(compileWithParaglide({ en: icu }, 'en', scratch('compiled')), 'messages.js'))
  );
  const bareFtl = bare.forLocale('en');
  const localization = new ReactLocalization([referenceBundle('en', [SOURCE])], null);
  const contenders = {
    ftlkit: withFtl(loadAssemblySync({ dir: folder }).forLocale('en')),
    '@fluent/bundle': withReference(referenceBundle('en', [SOURCE])),
    '@fluent/react getString'(items, out) {
      for (let at = 0; at < items.length; at++)
        out[at] = read(localization.getString(items[at].id, items[at].args));
    },
    ...(await nextIntl(icu)),
    Paraglide(items, out) {
      // Its users call each message by its name.
      const message = m[items[0].id];
      for (let at = 0; at < items.length; at++) out[at] = read(message(items[at].args));
    },
    'ftlkit without isolation'(items, out) {
      for (let at = 0; at < items.length; at++)
        out[at] = read(bareFtl(items[at].id, items[at].args));
    },
    'template functions over Intl'(items, out) {
      for (let at = 0; at < items.length; at++)
        out[at] = read(BY_HAND[items[at].id](items[at].args));
    },
  };
  const results = {};
  for (const [title, nextItems] of Object.entries(WORKLOADS))
    results[title] = report(title, 'ns', await race(nextItems, contenders));

  const app = loadAssemblySync({ dir, defaultLocale });
  const sources = sourcesOf(join(dir, locale));
  const reference = referenceBundle(locale, sources);
  const native = new FluentBundle(locale);
  for (const source of sources) native.addResource(source);
  // @fluent/bundle has no fallbacks, and these libraries share no custom functions.
  const isComparable = ({ id, args }) => {
    const errors = [];
    return (
      reference.getMessage(id)?.value &&
      (native.formatPattern({ id }, args, errors), !errors.length)
    );
  };
  const all = Object.entries(app.serialize(locale).messages).map(([id, pattern]) => ({
    id,
    args: varsFor(pattern),
  }));
  const items = all.filter(isComparable);
  const title = 'Every message of the catalog';
  const figures = await race(always(items), {
    ftlkit: withFtl(app.forLocale(locale)),
    '@fluent/bundle': withReference(reference),
  });
  results[title] = report(`${title} (${items.length} in ${locale})`, 'ns', figures);
  return results;
}
