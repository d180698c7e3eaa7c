import { readFileSync } from 'node:fs';
import { readSources, searchMessages } from '@ftlkit/catalog';
import { createIdMatcher } from '@ftlkit/core';
import { placeOf } from '@ftlkit/core/node';
import { createResolver, factsOfFile, findIdUses, positionIn } from '@ftlkit/project';
import type { Command } from './command.js';
import { localesOf, openProject, PROJECT_FLAGS } from './open-project.js';
import { count, oneLine, paint } from './terminal.js';

const MAX_SHOWN = 10;

export const find: Command = {
  summary: 'Leads from text on the screen, in any locale, to its entry and its uses.',
  operands: 'TEXT',
  flags: {
    locale: { value: 'NAME,…', help: 'Search only these locales' },
    all: { help: 'List every match, however many there are' },
    ...PROJECT_FLAGS,
  },
  notes: 'It exits with 1 if no message matches.',
  async run(flags, words) {
    const text = words.join(' ');
    if (!text.trim()) throw new Error('Give the text to look for: ftlkit find "10 rows"');
    const { project, compiled } = await openProject(flags);
    const locales = localesOf(flags, compiled);
    const matches = Object.values(compiled)
      .flatMap((assembly) => searchMessages(assembly, text))
      .filter(({ locale }) => locales?.includes(locale) ?? true)
      .toSorted((a, b) => b.score - a.score);
    if (!matches.length) {
      console.log('No message can give this text. It may be hard-coded, or come from data.');
      return 1;
    }

    const { files } = readSources(project);
    // A string that is handed on as a prop or in data leads to its call by a way that cannot be followed.
    const strings = files.flatMap((file) =>
      factsOfFile(file)
        .candidates.filter(({ pattern }) => !pattern.includes('*'))
        .map(({ pattern, offset }) => ({ file, offset, patterns: [pattern] })),
    );
    const uses = [...findIdUses(files, createResolver(project)), ...strings].map((use) => ({
      ...use,
      matches: createIdMatcher(use.patterns),
    }));
    const lineAt = (place: Parameters<typeof placeOf>[0]): string =>
      oneLine(placeOf(place, process.cwd()).replace(/:\d+$/, ''));
    const ids = [...new Set(matches.map(({ id }) => id))];
    const shown = flags['all'] ? ids : ids.slice(0, MAX_SHOWN);
    for (const id of shown) {
      console.log(paint('bold', id));
      for (const { entry, line, column } of matches.filter((match) => match.id === id))
        console.log(
          `  ${lineAt({ ...entry, line, column })}  ${paint('dim', oneLine(entry.source.replace(/\s+/g, ' ').replace(/^(.{100}).+/u, '$1…')))}`,
        );
      const places = uses
        .filter((use) => use.matches(id))
        .map(({ file, offset }) =>
          lineAt({ file, ...positionIn(readFileSync(file, 'utf8'), offset) }),
        );
      for (const place of new Set(places)) console.log(`  ${place}  ${paint('dim', 'uses it')}`);
    }
    if (shown.length < ids.length)
      console.log(
        `${count(ids.length - shown.length, 'more message')} not shown. --all lists them.`,
      );
    return 0;
  },
};
