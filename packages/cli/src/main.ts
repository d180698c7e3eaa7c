import { parseArgs } from 'node:util';
import type { Command, Flags } from './command.js';
import { guarded } from './edit/guard.js';
import { rootOf } from './open-project.js';
import { columns, printable } from './terminal.js';

/** Each is loaded when it runs, with the libraries that it alone needs. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  init: async () => (await import('./init/command.js')).init,
  migrate: async () => (await import('./migrate/command.js')).migrate,
  check: async () => (await import('./check/command.js')).check,
  stats: async () => (await import('./stats/command.js')).stats,
  types: async () => (await import('./types.js')).types,
  compile: async () => (await import('./compile.js')).compile,
  extract: async () => (await import('./extract/command.js')).extract,
  translate: async () => (await import('./translate/command.js')).translate,
  sync: async () => (await import('./sync.js')).sync,
  accept: async () => (await import('./accept.js')).accept,
  rename: async () => (await import('./rename.js')).rename,
  prune: async () => (await import('./prune.js')).prune,
  find: async () => (await import('./find.js')).find,
  export: async () => (await import('./export/command.js')).exportCatalogs,
  import: async () => (await import('./import/command.js')).importCatalogs,
  lsp: async () => (await import('./lsp.js')).lsp,
};
const WRONG_CALL = 2;

export async function main([name, ...args]: string[]): Promise<number> {
  try {
    if (!name || ['--help', '-h', 'help'].includes(name)) return show(await overview());
    const command = Object.hasOwn(COMMANDS, name) ? await COMMANDS[name]!() : undefined;
    if (!command) {
      throw new Error(
        `There is no command "${name}". There are ${Object.keys(COMMANDS).join(', ')}.`,
      );
    }
    if (args.includes('--help') || args.includes('-h')) return show(helpFor(name, command));
    const [flags, operands] = readArguments(name, command, args);
    const edits = !!command.edits && !flags['dry-run'];
    return await guarded(rootOf(flags), edits, () => command.run(flags, operands));
  } catch (error) {
    console.error(printable(`ftlkit: ${(error as Error).message.replace(/\s*\n\s*/g, ' ')}`));
    return WRONG_CALL;
  }
}

function show(text: string): number {
  console.log(text);
  return 0;
}

function readArguments(
  name: string,
  { flags, operands }: Command,
  args: string[],
): [Flags, string[]] {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value }]) => [
      flag,
      { type: value ? 'string' : 'boolean' } as const,
    ]),
  );
  try {
    // No flag has a single dash, so `-brand` is a term's id.
    const terms = operands ? args.filter((arg) => /^-[a-z][\w-]*$/i.test(arg)) : [];
    const masked = args.map((arg) => (terms.includes(arg) ? ` ${arg}` : arg));
    const { values, positionals } = parseArgs({
      args: masked,
      options,
      allowPositionals: !!operands,
    });
    return [
      values as Flags,
      positionals.map((arg) => terms.find((term) => arg === ` ${term}`) ?? arg),
    ];
  } catch (cause) {
    const [problem] = (cause as Error).message.split(/\.\s/);
    throw new Error(`${problem}. See "ftlkit ${name} --help".`, { cause });
  }
}

async function overview(): Promise<string> {
  const rows = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]) => [name, (await load()).summary]),
  );
  return `Usage: ftlkit <command> [options]\n\n${columns(rows)}\n\nEach command has --help.`;
}

function helpFor(name: string, { summary, operands, flags, notes }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = '', help }]) => [
    `--${flag} ${value}`,
    help,
  ]);
  return [
    `Usage: ftlkit ${name} ${operands ? `${operands} ` : ''}[options]`,
    summary,
    columns(rows),
    notes ?? [],
  ]
    .flat()
    .join('\n\n');
}
