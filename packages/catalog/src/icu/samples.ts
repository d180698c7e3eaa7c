import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { COUNTS, DATES, type Sample, samplesOf } from '../entries/samples.js';
import { descendantsOf } from './to-fluent.js';

/** Values for an ICU message's arguments, and a function for each of its tags. It throws for invalid ICU. */
export function samplesForIcu(message: string): Array<Sample | undefined> {
  if (!/[{<']/.test(message)) return [undefined];
  const [typed, plain] = [new Map<string, unknown[]>(), new Map<string, unknown[]>()];
  const add = (name: string, values: unknown[]): unknown =>
    typed.set(name, [...new Set([...(typed.get(name) ?? []), ...values])]);
  for (const element of descendantsOf(parse(message, { shouldParseSkeletons: false }))) {
    if (element.type === TYPE.argument) plain.set(element.value, ['Ada', 1234.5]);
    if (element.type === TYPE.number) add(element.value, [0.256, -1234.567]);
    if (element.type === TYPE.date || element.type === TYPE.time) add(element.value, DATES);
    if (element.type === TYPE.select) add(element.value, [...Object.keys(element.options), 5000]);
    if (element.type === TYPE.tag)
      typed.set(element.value, [(text: string) => `[${element.value}: ${text}]`]);
    if (element.type === TYPE.plural) {
      const exact = Object.keys(element.options).filter((key) => key.startsWith('='));
      add(element.value, [...COUNTS, ...exact.map((key) => Number(key.slice(1)))]);
    }
  }
  return samplesOf(new Map([...plain, ...typed]));
}
