export interface Flag {
  /** The placeholder for its value in the help. A flag without one is a switch. */
  value?: string;
  help: string;
}

export type Flags = Record<string, string | true | undefined>;

export interface Command {
  summary: string;
  /** Whether it changes the app's files, and so has to have the app to itself. */
  edits?: boolean;
  /** What it takes besides flags, for the help. */
  operands?: string;
  flags: Record<string, Flag>;
  /** More help, below the flags. */
  notes?: string;
  /** Gives the exit code. */
  run(flags: Flags, operands: string[]): Promise<number> | number;
}

export const textFlag = (flags: Flags, name: string): string | undefined =>
  typeof flags[name] === 'string' ? flags[name] : undefined;

export const listFlag = (flags: Flags, name: string): string[] =>
  textFlag(flags, name)?.split(',') ?? [];

export function numberFlag(flags: Flags, name: string, usual: number): number {
  const value = Number(textFlag(flags, name) ?? usual);
  if (value > 0 && value <= 100_000) return value;
  throw new Error(`--${name} takes a number above 0.`);
}
