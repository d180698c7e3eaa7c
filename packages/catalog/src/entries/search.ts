/** Finds the messages that could have put a text on the screen. */

import { decodeHTML } from 'entities/decode';
import { type Pattern, TAG } from '@ftlkit/core';
import type { CompiledAssembly } from '@ftlkit/core/node';
import { readingsOf } from '@ftlkit/project';
import { type Key, keysOf, realLocales } from './coverage.js';

export interface Match extends Key {
  locale: string;
  /** From 0 to 2. Above 1, the text is the whole message. */
  score: number;
}

/** Stands for a value. It is a noncharacter, so no text has it. */
const BLANK = '\ufdd2';

/** CSS may change the case, and a keyboard has neither isolation marks nor typographic quotes. */
const simplify = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();

const lettersIn = (text: string): number => text.replace(/[^\p{L}\p{M}]/gu, '').length;

/** The best matches come first. */
export function searchMessages(assembly: CompiledAssembly, text: string): Match[] {
  const query = simplify(text);
  const matches = realLocales(assembly).flatMap((locale) => {
    const { messages } = assembly.bundles.get(locale)!;
    return [...keysOf(assembly, locale).values()].flatMap((key) => {
      const readings = readingsOf((messages[key.id] ?? '') as Pattern, BLANK);
      const shown = readings.flatMap((each) =>
        /[<&]/.test(each) ? [each, withoutMarkup(each)] : each,
      );
      const score = Math.max(...shown.map((each) => scoreOf(query, simplify(each).split(BLANK))));
      return score ? { ...key, locale, score } : [];
    });
  });
  return matches.toSorted((a, b) => b.score - a.score);
}

const withoutMarkup = (text: string): string =>
  decodeHTML(text.replace(/<br\s*\/?>/gi, ' ').replace(TAG, ''));

/** `parts` are the texts between a message's values. The score is the share of the query that they account for. */
function scoreOf(query: string, parts: string[]): number {
  if (parts.length === 1) return parts[0] === query ? 2 : Number(parts[0]!.includes(query));
  const letters = lettersIn(query) || 1;
  const own = lettersIn(parts.join(''));
  if (own >= 2 && fitsWhole(query, parts)) return 1 + own / letters;
  if (parts.some((part) => part.includes(query))) return 1;
  const best =
    Math.max(...parts.slice(1).map((_, at) => lettersAcross(query, parts, at))) / letters;
  return best >= 0.5 && best * letters >= 4 ? best : 0;
}

function fitsWhole(query: string, [first = '', ...others]: string[]): boolean {
  const last = others.pop()!;
  let at = query.startsWith(first) ? first.length : Infinity;
  for (const part of others)
    at = query.includes(part, at) ? query.indexOf(part, at) + part.length : Infinity;
  return query.endsWith(last) && at <= query.length - last.length;
}

/** The letters that match if the query starts in the part `first`, or in the value after it. */
function lettersAcross(query: string, parts: string[], first: number): number {
  let at = overlap(parts[first]!, query);
  let matched = query.slice(0, at);
  for (const [index, part] of parts.entries()) {
    if (index <= first) continue;
    const found = query.indexOf(part, at);
    if (found < 0) return lettersIn(matched + part.slice(0, overlap(query.slice(at), part)));
    [at, matched] = [found + part.length, matched + part];
  }
  // Text after the message's end belongs to another message.
  return parts.at(-1) && at < query.length ? 0 : lettersIn(matched);
}

/** The length of the longest end of `left` that `right` starts with. */
function overlap(left: string, right: string): number {
  let length = Math.min(left.length, right.length);
  while (length && !left.endsWith(right.slice(0, length))) length--;
  return length;
}
