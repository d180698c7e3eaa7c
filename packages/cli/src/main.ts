import { parseArgs } from 'node:util';
import type { Command, Flags } from './command.js';
import { check } from './check/command.js';
import { compile } from './compile.js';
import { init } from './init/command.js';
import { stats } from './stats/command.js';
import { types } from './types.js';
import { columns } from './terminal.js';

const COMMANDS: Record<string, Command> = { init, check, stats, types, compile };
const WRONG_CALL = 2;

export async function main([name, ...args]: string[]): Promise<number> {
  try {
    if (!name || ['--help', '-h', 'help'].includes(name)) return show(overview());
    const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (!command) {
      throw new Error(
        `There is no command "${name}". There are ${Object.keys(COMMANDS).join(', ')}.`,
      );
    }
    if (args.includes('--help') || args.includes('-h')) return show(helpFor(name, command));
    return await command.run(readFlags(name, command, args));
  } catch (error) {
    console.error(`ftlkit: ${(error as Error).message.replace(/\s*\n\s*/g, ' ')}`);
    return WRONG_CALL;
  }
}

function show(text: string): number {
  console.log(text);
  return 0;
}

function readFlags(name: string, { flags }: Command, args: string[]): Flags {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value }]) => [
      flag,
      { type: value ? 'string' : 'boolean' } as const,
    ]),
  );
  try {
    return parseArgs({ args, options }).values as Flags;
  } catch (cause) {
    const [problem] = (cause as Error).message.split(/\.\s/);
    throw new Error(`${problem}. See "ftlkit ${name} --help".`, { cause });
  }
}

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]);
  return `Usage: ftlkit <command> [options]\n\n${columns(rows)}\n\nEach command has --help.`;
}

function helpFor(name: string, { summary, flags, notes }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = '', help }]) => [
    `--${flag} ${value}`,
    help,
  ]);
  return [`Usage: ftlkit ${name} [options]`, summary, columns(rows), notes ?? []]
    .flat()
    .join('\n\n');
}
