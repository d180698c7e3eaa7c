import { createCache, type NamedArguments, TIME_UNITS, withOtherNames } from '@ftlkit/core';
import type { Uses } from '@ftlkit/project';
import type { Sources } from './sources.js';
import type { Remark } from './finding.js';

type Service = new (locale: string, options: object) => unknown;

const BUILT_IN: Record<string, Service[]> = {
  NUMBER: [Intl.NumberFormat, Intl.PluralRules],
  DATETIME: [Intl.DateTimeFormat],
  LIST: [Intl.ListFormat],
  RELATIVETIME: [Intl.RelativeTimeFormat],
};

export const BUILT_IN_FUNCTIONS = Object.keys(BUILT_IN);

/** `Intl` has no list of its options, but it reads each one that it knows. */
function optionNames(services: Service[]): Set<string | symbol> {
  const names = new Set<string | symbol>();
  const recorder = new Proxy({}, { get: (_, name) => void names.add(name) });
  for (const Service of services) void new Service('en', recorder);
  return names;
}

const optionsByName = createCache<Set<string | symbol>>();

const takes = (name: string, option: string): boolean =>
  (name === 'RELATIVETIME' && option === 'unit') ||
  optionsByName(name, () => optionNames(BUILT_IN[name]!)).has(option);

export function checkCalls(
  { calls }: Uses,
  sources: Pick<Sources, 'files' | 'upperCaseWords'>,
  sourceFunctions: Set<string>,
): Remark[] {
  return calls.flatMap(([, name, positional, named]): Remark[] => {
    // An app's own function of such a name wins, and takes what it likes.
    const isOwn = sources.upperCaseWords.has(name) && name !== 'NUMBER' && name !== 'DATETIME';
    if (isOwn) return [];
    if (name === 'RELATIVETIME')
      return [...checkSpan(positional.length, named), ...checkOptions(name, named)];
    if (Object.hasOwn(BUILT_IN, name)) return checkOptions(name, named);
    // With no code to look at, a function that the source locale calls may well exist.
    const severity = sources.files.length || !sourceFunctions.has(name) ? 'error' : 'warning';
    const message = `${name}() is not built in, and no code defines it. Add it to "functions", or correct its name.`;
    return [{ severity, code: 'unknown-function', message, at: `${name}(` }];
  });
}

function checkOptions(name: string, named: NamedArguments): Remark[] {
  const remark = (message: string, at: string): Remark => ({
    severity: 'warning',
    code: 'unknown-option',
    message,
    at,
  });
  try {
    for (const Service of BUILT_IN[name]!) void new Service('en', named);
  } catch (error) {
    const reason = (error as Error).message.replace(/\.?$/, '.');
    return [
      {
        ...remark(`Intl refuses the options of ${name}(): ${reason}`, `${name}(`),
        severity: 'error',
      },
    ];
  }
  return Object.keys(named)
    .filter((option) => !takes(name, option))
    .map((option) =>
      remark(`${name}() ignores "${option}". It takes the options of Intl.`, option),
    );
}

function checkSpan(argumentCount: number, { unit = 'second' }: NamedArguments): Remark[] {
  const message =
    argumentCount < 2
      ? 'RELATIVETIME() needs the time to count from. Write RELATIVETIME($date, $now).'
      : !Object.hasOwn(withOtherNames(), String(unit)) &&
        `RELATIVETIME() has no unit "${unit}". It has ${Object.keys(TIME_UNITS).join(', ')} and quarter.`;
  return message
    ? [{ severity: 'error', code: 'unknown-option', message, at: 'RELATIVETIME(' }]
    : [];
}
