/**
 * Turns the tags in a formatted message into React elements.
 *
 * Variables are taken out first and stand in the text as numbered markers, so that nothing in them
 * is ever read as markup.
 */

import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
} from 'react';
import { decodeEntities } from './entities.js';

/** What a tag becomes: an element that gets the tag's content as children, or a function of it. */
export type Elem = ReactElement | ((children: ReactNode) => ReactNode);
export type Elems = Readonly<Record<string, Elem | undefined>>;

/** A noncharacter: Unicode sets these aside for a program's own use. */
export const marker = (index: number): string => `\ufdd0${index}\ufdd0`;
const MARKER = /\ufdd0(\d+)\ufdd0/;

export const TAG = /<(\/?)([a-z][\w-]*)(\s(?:"[^"]*"|[^<>"])*?)?(\/?)>/gi;
export const ATTRIBUTE = /\s([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;
export const PLAIN_TAGS =
  /^(b|strong|em|i|u|s|code|kbd|small|sub|sup|mark|q|cite|abbr|bdi|del|ins|span|br|wbr)$/;
export const VOID_TAGS = /^(br|wbr|hr|img|input)$/;
const TRANSLATABLE_ATTRIBUTES = /^(title|alt|aria-label)$/;

interface OpenTag {
  name: string;
  source: string;
  elem: Elem | undefined;
  props: Record<string, string>;
  /** Where its content starts among the nodes. */
  start: number;
}

export function renderMarkup(text: string, held: ReactNode[], elems: Elems): ReactNode {
  const nodes: ReactNode[] = [];
  const open: OpenTag[] = [];
  const expand = (source: string): ReactNode[] =>
    source.split(MARKER).map((part, index) => (index % 2 ? held[+part] : decodeEntities(part)));

  /** A tag that is never closed shows as it was typed, unless it could hold nothing anyway. */
  const abandonFrom = (depth: number): void => {
    for (const tag of open.splice(depth).toReversed()) {
      nodes.splice(tag.start, 0, ...(isVoid(tag.elem) ? [build(tag, [])] : expand(tag.source)));
    }
  };

  let position = 0;
  for (const match of text.matchAll(TAG)) {
    const [source, closes, typedName, attributes = '', selfCloses] = match;
    const name = typedName!.toLowerCase();
    nodes.push(...expand(text.slice(position, match.index)));
    position = match.index + source.length;

    if (closes) {
      const depth = open.findLastIndex((tag) => tag.name === name);
      abandonFrom(depth < 0 ? open.length : depth + 1);
      const tag = depth < 0 ? undefined : open.pop()!;
      nodes.push(tag ? build(tag, nodes.splice(tag.start)) : source);
      continue;
    }
    const props: OpenTag['props'] = {};
    let elemName = name;
    for (const [, typedKey, ...quotings] of attributes.matchAll(ATTRIBUTE)) {
      const [key, value] = [typedKey!.toLowerCase(), quotings.join('')];
      if (key === 'data-l10n-name') elemName = value.toLowerCase();
      if (TRANSLATABLE_ATTRIBUTES.test(key)) props[key] = expand(value).join('');
    }
    const elem =
      Object.entries(elems).findLast(([key]) => key.toLowerCase() === elemName)?.[1] ??
      (PLAIN_TAGS.test(name) ? createElement(name) : undefined);
    const tag = { name, source, elem, props, start: nodes.length };
    if (!selfCloses && !/^w?br$/.test(name)) open.push(tag);
    else nodes.push(...(elem ? [build(tag, [])] : expand(source)));
  }
  nodes.push(...expand(text.slice(position)));
  abandonFrom(0);
  return group(nodes);
}

const isVoid = (elem: Elem | undefined): boolean =>
  typeof elem === 'object' && typeof elem.type === 'string' && VOID_TAGS.test(elem.type);

function build({ elem, props }: OpenTag, content: ReactNode[]): ReactNode {
  const children = group(content);
  if (!elem) return children;
  if (typeof elem === 'function') return elem(children);
  // An element from a Server Component can arrive lazy, and toArray resolves it.
  const element = Children.toArray(elem)[0] as ReactElement;
  return children === '' || isVoid(element)
    ? group([cloneElement(element, { ...props, key: null }), children])
    : cloneElement(element, { ...props, key: null }, children);
}

/** Joins neighbouring texts. Children that are passed one by one need no keys. */
function group(nodes: ReactNode[]): ReactNode {
  const joined: ReactNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string' && typeof joined.at(-1) === 'string')
      joined.push(joined.pop() + node);
    else if (node !== '') joined.push(node);
  }
  return joined.length > 1 ? createElement(Fragment, null, ...joined) : (joined[0] ?? '');
}
