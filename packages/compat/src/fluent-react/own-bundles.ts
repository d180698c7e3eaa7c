/** For code that still builds its own `FluentBundle`s, as for an email or a provider's `l10n`. */

import { BUNDLE_VERSION } from '@ftlkit/core';
import { createRichFtl } from '@ftlkit/react';
import type { BundleShape, HasBundles } from './bundle-view.js';
import { type Localization, localizationOf, type Vars } from './localization.js';

export type MarkupParser = (
  markup: string,
) => Array<{ nodeName: string; textContent: string | null }>;

export interface OwnLocalization<Own = BundleShape> extends Localization, HasBundles<Own> {}

/** A generator gives its bundles once, and parses each only when it is asked for. */
function remembered<Item>(items: Iterable<Item>): Iterable<Item> {
  const [iterator, seen] = [items[Symbol.iterator](), [] as Item[]];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; ; index++) {
        if (index === seen.length) {
          const next = iterator.next();
          if (next.done) return;
          seen.push(next.value);
        }
        yield seen[index]!;
      }
    },
  };
}

const parseInBrowser: MarkupParser = (markup) =>
  typeof DOMParser === 'undefined'
    ? []
    : [new DOMParser().parseFromString(markup, 'text/html').body];

/** ftlkit's markup knows only numeric entities, since its compiler rewrites the others. */
const withNumericEntities = (text: string, parse: MarkupParser): string =>
  text.replace(/&[a-z][a-z\d]*;/gi, (entity) =>
    Array.from(parse(entity)[0]?.textContent || entity, (each) => `&#${each.codePointAt(0)};`).join(
      '',
    ),
  );

class OverBundles<Own extends BundleShape> implements OwnLocalization<Own> {
  readonly bundles: Iterable<Own>;
  readonly #parse: MarkupParser;
  readonly #report: (error: Error) => void;

  constructor(
    bundles: Iterable<Own>,
    parse?: MarkupParser | null,
    report: (error: Error) => void = console.warn,
  ) {
    this.bundles = remembered(bundles);
    this.#parse = parse ?? parseInBrowser;
    this.#report = report;
  }

  getBundle(id: string): Own | null {
    for (const bundle of this.bundles) if (bundle.getMessage(id)) return bundle;
    return null;
  }

  areBundlesEmpty(): boolean {
    return !!this.bundles[Symbol.iterator]().next().done;
  }

  getString(...[id, vars, fallback]: Parameters<Localization['getString']>): string {
    return this.#textsOf(id, vars, [])[id] ?? (fallback || id);
  }

  getElement(
    ...[element, id, { vars, attrs = {}, elems } = {}]: Parameters<Localization['getElement']>
  ): ReturnType<Localization['getElement']> {
    const names = Object.keys(attrs).filter((name) => attrs[name]);
    const messages = this.#textsOf(id, vars, names);
    if (messages[id]) messages[id] = withNumericEntities(messages[id], this.#parse);
    const bundle = { version: BUNDLE_VERSION, locale: 'und', dir: 'ltr', messages } as const;
    // An unknown id has been reported already.
    const ftl = createRichFtl(bundle, { onError() {} });
    return localizationOf(ftl).getElement(element, id, { attrs, elems });
  }

  #textsOf(id: string, vars: Vars | undefined, attributes: string[]): Record<string, string> {
    const bundle = this.getBundle(id);
    const message = bundle?.getMessage(id);
    const errors = message ? [] : [new Error(`No bundle has the message "${id}".`)];
    const patterns = [
      [id, message?.value] as const,
      ...attributes.map((name) => [`${id}.${name}`, message?.attributes[name]] as const),
    ];
    const texts = patterns
      .filter(([, pattern]) => pattern !== undefined && pattern !== null)
      .map(([key, pattern]) => [key, bundle!.formatPattern(pattern, vars, errors)]);
    for (const error of errors) this.#report(error);
    return Object.assign(Object.create(null), Object.fromEntries(texts));
  }
}

/** As a type it is also what `useLocalization` gives, since apps hand that on under this name. */
export type ReactLocalization = OwnLocalization;
export const ReactLocalization: new <Own extends BundleShape>(
  bundles: Iterable<Own>,
  parseMarkup?: MarkupParser | null,
  report?: (error: Error) => void,
) => OwnLocalization<Own> = OverBundles;
