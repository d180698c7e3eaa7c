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
import { ATTRIBUTE, PLAIN_TAGS, TAG, VOID_TAGS } from '@ftlkit/core';

/** What a tag becomes: an element that gets the tag's content as children, a function of it, or a text. */
export type Elem = ReactElement | string | ((children: ReactNode) => ReactNode);
export type Elems = Readonly<Record<string, Elem | undefined>>;

/** A noncharacter: Unicode sets these aside for a program's own use. */
export const MARK = '\ufdd0';

/** Named entities never get here: see `RICH_PREFIX`. The lengths keep it within Unicode. */
const ENTITY = /&#(\d{1,6}|x[\da-f]{1,5});/gi;

/** A tag that waits for its end. */
interface OpenTag {
  name: string;
  attributes: string;
  /** The place among the nodes where it stands as typed. */
  index: number;
}

export function renderMarkup(text: string, held: ReactNode[], elems: Elems): ReactNode {
  const expand = (source: string): ReactNode =>
    // With the zero, Number reads both "0160" and "0xa0".
    group(
      source
        .split(MARK)
        .map((part, index) =>
          index % 2
            ? held[+part]
            : part.replace(ENTITY, (_, digits) => String.fromCodePoint(+`0${digits}`)),
        ),
    );

  /** Nothing, if the tag is unknown. */
  const build = (name: string, attributes: string, children?: ReactNode): ReactNode => {
    const given: Record<string, ReactNode> = {};
    for (const [, key, , value] of attributes.matchAll(ATTRIBUTE))
      if (key) given[key] = expand(value!);
    const { 'data-l10n-name': elemName = name, ...props } = given;
    const key = Object.keys(elems).findLast((k) => k.toLowerCase() === `${elemName}`.toLowerCase());
    const elem = elems[key!] ?? (PLAIN_TAGS.test(name) && createElement(name));
    if (process.env.NODE_ENV === 'development' && !elem && children !== undefined) {
      console.warn(
        `ftlkit: "elems" has no "${elemName}", so <${name}> shows only its content. Add it there, or correct the tag.`,
      );
    }
    if (typeof elem === 'function') return elem(children) ?? '';
    if (typeof elem !== 'object') return elem === false ? children : elem;
    // An element from a Server Component can arrive lazy, and toArray resolves it.
    const element = Children.toArray(elem)[0] as ReactElement;
    const own = { ...props, key: position };
    return children && !(typeof element.type === 'string' && VOID_TAGS.test(element.type))
      ? cloneElement(element, own, children)
      : group([cloneElement(element, own), children]);
  };

  const nodes: ReactNode[] = [];
  const open: OpenTag[] = [];
  let position = 0;
  for (const match of text.matchAll(TAG)) {
    const [source, closes, typedName, attributes = '', selfCloses] = match;
    const name = typedName!.toLowerCase();
    nodes.push(expand(text.slice(position, match.index)));
    position = match.index + source.length;

    // A tag stays as it was typed unless it turns out to be complete.
    let node: ReactNode;
    const depth = open.findLastIndex((tag) => tag.name === name);
    if (closes && depth >= 0) {
      const tag = open.splice(depth)[0]!;
      node = build(name, tag.attributes, group(nodes.splice(tag.index).slice(1)));
    } else if (selfCloses || VOID_TAGS.test(name)) {
      node = closes ? '' : build(name, attributes);
    } else if (!closes) {
      open.push({ name, attributes, index: nodes.length });
    }
    nodes.push(node ?? expand(source));
  }
  return group([...nodes, expand(text.slice(position))]);
}

/** Text stays text. Children that are passed one by one need no keys. */
export const group = (nodes: ReactNode[]): ReactNode =>
  nodes.every((node) => typeof node === 'string')
    ? nodes.join('')
    : createElement(Fragment, null, ...nodes);
