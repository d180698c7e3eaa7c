import { createCache, type Pattern, PLAIN_TAGS, VOID_TAGS } from '@ftlkit/core';
import { type MarkupTag, readingsOf, tagsIn } from '@ftlkit/project';
import type { Remark } from './finding.js';

interface Markup {
  /** The tags that have no partner in some variant. */
  loose: string[];
  /** Of its elems. Not line breaks, which each language places for itself, and not placeholders. */
  names: string[];
}

/** `original` is the source message, if `pattern` is a translation. */
export function checkTags(
  pattern: Pattern,
  original: Pattern | undefined,
  source: () => string,
): Remark[] {
  if (!hasTags(pattern) && !markupOfOriginal(original).names.length) return [];
  const { loose, names } = markupOf(pattern);
  const { loose: looseInOriginal, names: originalNames } = markupOfOriginal(original);
  // "<unknown>" is a common way to write a placeholder, and it shows as it was meant to.
  const isMarkup = (tag: string): boolean => {
    const name = tag.slice(1, -1);
    return name.startsWith('/') || PLAIN_TAGS.test(name) || originalNames.includes(name);
  };
  const broken = loose.find((tag) => isMarkup(tag) && !looseInOriginal.includes(tag));
  if (broken) {
    const problem = broken.startsWith('</') ? 'closes no tag' : 'is never closed';
    const message = `${broken} ${problem}, so readers see it as text. Give each tag its partner.`;
    return [
      {
        severity: 'error',
        code: 'unbalanced-tag',
        message,
        at: broken.slice(0, -1),
        skips: goodOnesBefore(broken, source()),
      },
    ];
  }
  if (original === undefined) return [];

  const differences = [
    ...originalNames.filter((name) => !names.includes(name)).map((name) => `lacks <${name}>`),
    ...names.filter((name) => !originalNames.includes(name)).map((name) => `adds <${name}>`),
  ];
  if (!differences.length) return [];
  const message = `Compared with the source, this ${differences.join(' and ')}. Use the same tags.`;
  return [{ severity: 'warning', code: 'tag-mismatch', message }];
}

const hasTags = (pattern: Pattern): boolean => JSON.stringify(pattern).includes('<');

/** How many times the start of a tag stands in the source before the one that has no partner. */
function goodOnesBefore(tag: string, source: string): number {
  const name = tag.replace(/[</>]/g, '');
  const [open, stray]: [number[], number[]] = [[], []];
  for (const { 0: found, index } of source.matchAll(RegExp(`</?${name}(?![\\w-])`, 'g'))) {
    if (!found.includes('/')) open.push(index);
    else if (open.pop() === undefined) stray.push(index);
  }
  const [offset = 0] = tag.startsWith('</') ? stray : open;
  return source.slice(0, offset).split(tag.slice(0, -1)).length - 1;
}

function markupOf(pattern: Pattern | undefined): Markup {
  const texts = pattern === undefined ? [] : readingsOf(pattern);
  const readings = texts.filter((text) => text.includes('<')).map(tagsIn);
  const loose = readings.flatMap(looseTags);
  const opened = readings.flat().filter(({ kind }) => kind !== 'close');
  const names = [...new Set(opened.map(({ elemName }) => elemName.toLowerCase()))];
  return {
    loose,
    names: names.filter((name) => !/^w?br$/.test(name) && !loose.includes(`<${name}>`)),
  };
}

/** Every locale is held against the same source. */
const ofTexts = createCache<Markup>();
const ofPatterns = new WeakMap<object, Markup>();

function markupOfOriginal(original: Pattern = ''): Markup {
  if (typeof original === 'string') return ofTexts(original, () => markupOf(original));
  if (!ofPatterns.has(original)) ofPatterns.set(original, markupOf(original));
  return ofPatterns.get(original)!;
}

/** Paired as `renderMarkup` pairs them. */
function looseTags(tags: MarkupTag[]): string[] {
  const [open, loose]: [string[], string[]] = [[], []];
  for (const tag of tags) {
    const name = tag.name.toLowerCase();
    if (tag.kind === 'empty' || VOID_TAGS.test(name)) continue;
    const depth = open.lastIndexOf(`<${name}>`);
    if (tag.kind === 'open') open.push(`<${name}>`);
    else loose.push(...(depth < 0 ? [`</${name}>`] : open.splice(depth).slice(1)));
  }
  return [...loose, ...open];
}
