/** Why a sentence has to stay where it is. */

import { posixRelative } from '@ftlkit/project';
import { attributeOf, type Source } from '../edit/source.js';
import type { Component } from '../text/component.js';
import { isComponent, tagNameOf } from '../text/elements.js';
import { previewOf, type Sentence, tagsIn } from '../text/pieces.js';
import type { Surroundings } from './surroundings.js';

export function obstacleInFile(source: Source, surroundings: Surroundings): string | undefined {
  const by = (file: string): string =>
    file === source.file ? '' : `, by ${posixRelative(surroundings.root, file)}`;
  const renderer = surroundings.outsideRendererOf(source);
  if (renderer)
    return `this is rendered outside the provider${by(renderer)}: use getFtl({ locale })`;
  const cache = surroundings.cacheAround(source.file);
  if (cache)
    return `this is rendered in 'use cache'${by(cache)}: pass it the locale, and use getFtl({ locale })`;
  const clash = source
    .all('Identifier')
    .find(
      ({ name }) =>
        /^(Ftl|useFtl|getFtl|asJsx|asText)$/.test(name) && !source.text.includes('ftlkit'),
    );
  return clash && `the name ${clash.name} is taken in this file`;
}

/** `isCall`: it is to become `ftl()`, and not `<Ftl>`. */
export function obstacleAt(
  source: Source,
  { host, pieces, attribute }: Sentence,
  component: Component | undefined,
  isCall: boolean,
  surroundings: Surroundings,
): string | undefined {
  if (/[\ufdd0\p{Cs}]/u.test(previewOf(pieces))) return 'it holds a character that is none';
  const isOption = host.type === 'JSXElement' && tagNameOf(source, host) === 'option';
  if (isOption && !attribute && !attributeOf(host.openingElement, 'value'))
    return "it is also the option's value: give that a value of its own";

  const provider = source.remember(component?.node, () =>
    source
      .all('JSXElement', component?.node)
      .find(
        (each) =>
          tagNameOf(source, each) === 'FluentProvider' &&
          attributeOf(each.openingElement, 'bundle'),
      ),
  );
  const isAbove = provider && (isCall || host.start < provider.start || host.end > provider.end);
  if (component && isAbove)
    return 'this component is above the provider: move the text into one below it';

  const filled = tagsIn(pieces)
    .filter((tag) => tag.pieces.length)
    .map(({ node, inner }) => inner.at(-1) ?? node);
  const reader = [...(isCall ? [] : [host]), ...filled]
    .map((node) => tagNameOf(source, node))
    .find((tag) => isComponent(tag) && surroundings.readsChildren(source, tag));
  return (
    reader && `<${reader}> computes with its children or wants a string: give it one, from ftl()`
  );
}
