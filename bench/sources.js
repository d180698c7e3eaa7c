// One catalog, in the form that each library takes.
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { inspect, selectorType } from '../dist/esm/project/src/types/inspect.js';

/** Of bundle format 1. The build inlines that enum, so it cannot be imported. */
const Tag = { Select: 0, Text: 3 };

export function referenceBundle(locale, sources, useIsolating = true) {
  const bundle = new FluentBundle(locale, { useIsolating });
  for (const source of sources) bundle.addResource(new FluentResource(source));
  return bundle;
}

export function varsFor(pattern) {
  const samples = { number: 3, date: new Date(Date.UTC(2026, 0, 15, 12)) };
  const { variables } = inspect(pattern);
  return variables.size
    ? Object.fromEntries([...variables].map(([name, { type }]) => [name, samples[type] ?? 'Anna']))
    : undefined;
}

/** The message in ICU syntax, with tags as plain text; nothing if ICU cannot say it. */
export function toIcu(pattern, variables = inspect(pattern).variables) {
  const escape = (text) => text.replaceAll("'", "''").replace(/[{}<](?:''|[{}<])*/g, "'$&'");
  if (typeof pattern === 'string') return escape(pattern);
  const parts = pattern.map((part, index) => {
    if (index % 2 === 0) return escape(part);
    if (typeof part !== 'string' && part[0] === Tag.Text) return toIcu(part[1], variables);
    const name = typeof part === 'string' ? part : part[0] === Tag.Select && part[1];
    if (typeof name !== 'string' || name.includes('-')) return undefined;
    if (name === part)
      return variables.get(name).type === 'number' ? `{${name}, number}` : `{${name}}`;
    const [, , keys, variants, fallback] = part;
    const texts = variants.map((variant) => toIcu(variant, variables));
    const cases = keys.map((key, at) =>
      key === 'other' ? '' : `${typeof key === 'number' ? '=' : ''}${key} {${texts[at]}} `,
    );
    const kind = selectorType(part) === 'number' ? 'plural' : 'select';
    return texts.includes(undefined)
      ? undefined
      : `{${name}, ${kind}, ${cases.join('')}other {${texts[fallback]}}}`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}
