// A seeded catalog in the proportions of a real app: nine in ten messages need no input.
import { writeFiles } from '../test/support/files.js';
import { randomFrom } from '../test/support/random.js';

const LANGUAGES =
  'en de fr es it pl ru uk cs sk nl sv da fi nb hu ro tr el he ar fa hi id ms th vi ja ko zh pt ca hr sl sr bg lt lv et sq is ka cy eu gl hy mk ur'.split(
    ' ',
  );
const REGIONS = ['', ...'US GB DE FR BR CA AU CH AT'.split(' ').map((region) => `-${region}`)];
const WORDS =
  'account breach data email your protect über größe settings address password report notice scan found secure help learn more about update remove review'.split(
    ' ',
  );

export function generateCatalog(folder, { locales = 48, messages = 700 } = {}) {
  const names = REGIONS.flatMap((region) => LANGUAGES.map((language) => language + region));
  const random = randomFrom(1);
  const word = () => WORDS[random(WORDS.length)] + ['', 'en', 'ung', 'er', 'lich'][random(5)];
  const text = () => Array.from({ length: 1 + random(12) }, word).join(' ');
  const entry = (index) => {
    const id = `section-${index % 12}-message-${index}`;
    if (index % 40 === 0)
      return `${id} =\n    { $count ->\n        [one] ${text()}\n       *[other] { $count } ${text()}\n    }`;
    if (index % 15 === 0) return `# $name (String) - ${text()}\n${id} = ${text()} { $name }.`;
    return index % 6 === 0 ? `${id} = ${text()} { -brand } ${text()}` : `${id} = ${text()}`;
  };
  for (const locale of names.slice(0, locales)) {
    const isTranslated = () => locale === 'en' || locale === 'de' || random(5) > 0;
    const indexes = [...Array(messages).keys()].filter(isTranslated);
    const files = Array.from({ length: 12 }, (_, part) => {
      const entries = indexes.filter((index) => index % 12 === part).map(entry);
      return [
        `${locale}/part-${part}.ftl`,
        `${part ? '' : '-brand = Acme\n'}${entries.join('\n')}\n`,
      ];
    });
    writeFiles(folder, Object.fromEntries(files));
  }
  return folder;
}
