import {
  type Bundle,
  createUntypedFtl,
  FluentError,
  type FtlOptions,
  idOfKey,
  logOnce,
  type Pattern,
  type Settings,
} from '@ftlkit/core';
import { cloneElement, isValidElement, type ReactNode } from 'react';
import { icuVariables, withIcuRules, withOwnNames } from './icu-rules.js';
import { rawText, rawTree } from './raw.js';
import { applyTags, MARKER, type TagFunction } from './tags.js';
import type { Translator } from './types.js';

type Values = Record<string, unknown> | undefined;

export interface TranslatorOptions extends FtlOptions {
  bundle: Bundle;
  namespace?: string;
}

/** next-intl's `t`, for a bundle. It runs anywhere. */
export function createTranslator<_Messages = unknown, _Namespace = string>({
  bundle,
  namespace,
  ...options
}: TranslatorOptions): Translator {
  if (bundle) return translatorOf(bundle, options, namespace);
  throw new TypeError(
    "createTranslator() takes a bundle in place of locale and messages: assembly.serialize(locale), from 'ftlkit/node'. In Next, use getTranslations({ locale }).",
  );
}

export function translatorOf(bundle: Bundle, settings: Settings, namespace = ''): Translator {
  const { messages, locale } = bundle;
  const { find, onError = logOnce } = settings;
  const sourceOf = (id: string): Bundle['messages'] | undefined =>
    !find || Object.hasOwn(messages, id) ? messages : find(id, bundle, settings);
  const ftl = createUntypedFtl(
    { ...bundle, messages: {} },
    {
      ...settings,
      find: (id) => ({ [id]: withIcuRules(sourceOf(id)![id]) }),
      onError(error) {
        error.message = withOwnNames(error.message);
        error.stack &&= withOwnNames(error.stack);
        onError(error);
      },
    },
  );
  const fullKey = (key: string): string => [namespace, key].filter((part) => part !== '').join('.');

  /** For an unknown key it gives the key, as next-intl does. */
  function withMessage<Result>(
    key: string,
    show: (id: string, message: Pattern) => Result,
  ): Result | string {
    const id = idOfKey(fullKey(key));
    const source = sourceOf(id);
    if (!source) return '';
    if (Object.hasOwn(source, id)) return show(id, source[id] as Pattern);
    onError(new FluentError('unknown-message', fullKey(key), id, locale));
    return fullKey(key);
  }

  function tagged(id: string, values: Values, prepare: (chunks: unknown[]) => unknown): unknown[] {
    const held: unknown[] = [];
    function hold(value: unknown): string {
      held.push(typeof value === 'string' ? withOwnNames(value) : value);
      return MARKER + (held.length - 1) + MARKER;
    }
    const text = withOwnNames(ftl(id, icuVariables(values), { hold }));
    return applyTags(text, held, (name) => {
      const tag = values && Object.hasOwn(values, name) && values[name];
      return typeof tag === 'function'
        ? (((chunks) => tag(prepare(chunks))) as TagFunction)
        : undefined;
    });
  }

  /** As in next-intl, a result that is not all text is reported, and the key shows in its place. */
  function markup(key: string, id: string, values: Values): string {
    const parts = tagged(id, values, (chunks) => chunks.join('')).flat();
    if (!parts.some(isValidElement)) return parts.join('');
    const cause = 'a React element cannot be part of a string: use t.rich';
    onError(new FluentError('invalid-value', fullKey(key), id, locale, cause));
    return fullKey(key);
  }

  const t = (key: string, values?: Values): string =>
    withMessage(key, (id, message) => {
      if (hasTagFunction(values)) return markup(key, id, values);
      return typeof message === 'string' ? message : withOwnNames(ftl(id, icuVariables(values)));
    });
  t.rich = (key: string, values?: Values): ReactNode =>
    withMessage(key, (id) => {
      const nodes = withKeys(tagged(id, values, withKeys));
      return nodes.length > 1 ? nodes : (nodes[0] ?? '');
    });
  t.markup = (key: string, values?: Values): string =>
    withMessage(key, (id) => markup(key, id, values));
  t.has = (key: string): boolean => {
    const id = idOfKey(fullKey(key));
    return (
      Object.hasOwn(sourceOf(id) ?? {}, id) ||
      Object.keys(messages).some(
        (other) => other.startsWith(`${id}-`) && other[id.length + 1] !== '-',
      )
    );
  };
  t.raw = (key: string): unknown => {
    const prefix = fullKey(key) && `${fullKey(key)}.`;
    const isText = Object.hasOwn(messages, idOfKey(fullKey(key)));
    return (
      (!isText && rawTree(messages, prefix)) || withMessage(key, (_, message) => rawText(message))
    );
  };
  return t;
}

const hasTagFunction = (values: Values): boolean =>
  !!values && Object.values(values).some((value) => typeof value === 'function');

const withKeys = (nodes: unknown[]): ReactNode[] =>
  nodes.map((node, key) =>
    isValidElement(node) ? cloneElement(node, { key }) : (node as ReactNode),
  );
