import {
  isStale,
  keysOf,
  type Ledger,
  openLedgers,
  realLocales,
  untranslatedKeys,
} from '@ftlkit/catalog';
import { describeLocale } from '@ftlkit/core';
import type { CompiledAssembly } from '@ftlkit/core/node';
import { createNextProject, reportRoutes } from '@ftlkit/next-plugin';
import { type Command, textFlag } from '../command.js';
import { localesOf, openProject, PROJECT_FLAGS } from '../open-project.js';
import { columns, paint } from '../terminal.js';
import { printRoutes } from './routes.js';

const BAR_WIDTH = 25;

interface Coverage {
  assembly: string;
  locale: string;
  total: number;
  translated: number;
  /** Rounded down, so that only a complete locale looks complete. */
  percent: number;
  /** These two count entries, and are `null` without a ledger. */
  stale: number | null;
  unreviewed: number | null;
}

export const stats: Command = {
  summary: 'Shows how much of each locale is translated.',
  flags: {
    routes: {
      help: 'Show what each route of a Next app sends to the browser, and what makes it download more',
    },
    locale: {
      value: 'NAME,…',
      help: 'Only these locales. --routes measures one, and by default the default one',
    },
    format: { value: 'text|json', help: 'Default: text' },
    min: { value: 'PERCENT', help: 'Exit 1 if a locale has less than this translated' },
    ...PROJECT_FLAGS,
  },
  notes: 'Each value and each attribute counts as one. What de has counts for de-AT too.',
  async run(flags) {
    const [format, min] = [
      textFlag(flags, 'format') ?? 'text',
      parseFloat(textFlag(flags, 'min') ?? '0'),
    ];
    if (!/^(text|json)$/.test(format)) throw new Error('--format is text or json.');
    if (!(min >= 0 && min <= 100)) throw new Error('--min takes a number from 0 to 100.');
    const { compiled, config, nextConfig, project } = await openProject(flags);
    const locales = localesOf(flags, compiled);
    if (flags['routes']) {
      const [locale = compiled['default']!.defaultLocale] = locales ?? [];
      printRoutes(
        reportRoutes(createNextProject(project.root, config, nextConfig), compiled, locale),
        locale,
      );
      return 0;
    }
    const ledgers = openLedgers(project, compiled);
    const rows = Object.entries(compiled).flatMap(([name, assembly]) =>
      realLocales(assembly)
        .filter(
          (locale) =>
            locales?.includes(locale) ??
            (locale === assembly.defaultLocale || describeLocale(locale)),
        )
        .map((locale) => coverageOf(name, assembly, locale, ledgers.get(name))),
    );
    const names = [...new Set(rows.map(({ assembly }) => assembly))];
    if (format === 'json') console.log(JSON.stringify(rows, null, 2));
    else
      for (const name of names) {
        if (names.length > 1) console.log(paint('bold', name));
        console.log(
          columns(
            rows
              .filter(({ assembly }) => assembly === name)
              .map((row) => [row.locale, describe(row)]),
          ),
        );
      }
    const below = rows.filter(({ translated, total }) => 100 * translated < min * total);
    if (below.length)
      console.error(
        `Below ${min}%: ${[...new Set(below.map(({ locale }) => locale))].join(', ')}.`,
      );
    return below.length ? 1 : 0;
  },
};

function coverageOf(
  name: string,
  assembly: CompiledAssembly,
  locale: string,
  ledger: Ledger | undefined,
): Coverage {
  const total = keysOf(assembly, assembly.defaultLocale).size;
  const translated = total - untranslatedKeys(assembly, locale).length;
  const own = ledger?.translations.filter((each) => each.locale === locale);
  return {
    assembly: name,
    locale,
    total,
    translated,
    percent: total ? Math.floor((100 * translated) / total) : 100,
    stale: own?.filter(isStale).length ?? null,
    unreviewed: own?.filter(({ isMachine }) => isMachine).length ?? null,
  };
}

function describe({ percent, translated, total, stale, unreviewed }: Coverage): string {
  const filled = Math.floor((BAR_WIDTH * percent) / 100);
  const color = percent === 100 ? 'green' : percent >= 80 ? 'yellow' : 'red';
  const bar = paint(color, '█'.repeat(filled)) + paint('dim', '░'.repeat(BAR_WIDTH - filled));
  const counts = [
    `${translated}/${total}`,
    stale && `${stale} stale`,
    unreviewed && `${unreviewed} unreviewed`,
  ];
  return `${bar} ${String(percent).padStart(3)}%  ${counts.filter(Boolean).join(', ')}`;
}
