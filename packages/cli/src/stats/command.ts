import type { CompiledAssembly } from '@ftlkit/core/node';
import { describeLocale, findLocale } from '@ftlkit/core';
import { createNextProject, reportRoutes } from '@ftlkit/next-plugin';
import { type Command, textFlag } from '../command.js';
import { printRoutes } from './routes.js';
import { keysOf, realLocales, untranslatedKeys } from '@ftlkit/catalog';
import { openProject, PROJECT_FLAGS } from '../open-project.js';
import { columns, paint } from '../terminal.js';

const BAR_WIDTH = 25;

export const stats: Command = {
  summary: 'Shows how much of each locale is translated.',
  flags: {
    routes: { help: 'Show what each route of a Next app sends to the browser' },
    locale: { value: 'NAME', help: 'The locale that --routes measures. Default: the default one' },
    ...PROJECT_FLAGS,
  },
  notes: 'Each value and each attribute counts as one. What de has counts for de-AT too.',
  async run(flags) {
    const { compiled, config, nextConfig, project } = await openProject(flags);
    if (flags['routes']) {
      const { locales, defaultLocale } = compiled['default']!;
      const wanted = textFlag(flags, 'locale') ?? defaultLocale;
      const locale = findLocale(wanted, locales);
      if (!locale)
        throw new Error(`There is no locale "${wanted}". There are ${locales.join(', ')}.`);
      printRoutes(
        reportRoutes(createNextProject(project.root, config, nextConfig), compiled, locale),
        locale,
      );
      return 0;
    }
    const assemblies = Object.entries(compiled);
    for (const [name, assembly] of assemblies) {
      if (assemblies.length > 1) console.log(paint('bold', name));
      console.log(
        columns(
          realLocales(assembly)
            .filter((locale) => locale === assembly.defaultLocale || describeLocale(locale))
            .map((locale) => [locale, coverageOf(assembly, locale)]),
        ),
      );
    }
    return 0;
  },
};

function coverageOf(assembly: CompiledAssembly, locale: string): string {
  const total = keysOf(assembly, assembly.defaultLocale).size;
  const done = total - untranslatedKeys(assembly, locale).length;
  // Rounded down, so that only a complete locale looks complete.
  const percent = total ? Math.floor((100 * done) / total) : 100;
  const filled = Math.floor((BAR_WIDTH * percent) / 100);
  const color = percent === 100 ? 'green' : percent >= 80 ? 'yellow' : 'red';
  const bar = paint(color, '█'.repeat(filled)) + paint('dim', '░'.repeat(BAR_WIDTH - filled));
  return `${bar} ${String(percent).padStart(3)}%  ${done}/${total}`;
}
