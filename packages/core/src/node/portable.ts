/** Adds to a bundle what a browser needs, so that the code it downloads can do without. */

import { decodeHTMLStrict } from 'entities/decode';
import { type Bundle, type Pattern, RICH_PREFIX, Tag } from '../bundle.js';
import type { CompiledAssembly } from './compile.js';
import { withNumberHints } from './number-hints.js';
import type { StoredMessages } from './stored-messages.js';
import { TRANSFORMABLE } from '../transform.js';

const portable = new WeakMap<Bundle, Bundle>();

export function portableBundle(assembly: CompiledAssembly, locale: string): Bundle {
  const bundle = assembly.bundles.get(locale)!;
  if (!portable.has(bundle)) {
    const { head, messages } = assembly.stored.get(locale)!;
    const chain = [locale, ...assembly.chains.get(locale)!];
    portable.set(bundle, withNumberHints({ ...head, messages: withRichForms(messages) }, chain));
  }
  return portable.get(bundle)!;
}

const NAMED_ENTITY = /&[a-z][a-z\d]*;/gi;

function withRichForms(stored: StoredMessages): Bundle['messages'] {
  const forms = Object.entries(stored.holding('&') as Record<string, Pattern>)
    .filter(([, pattern]) => JSON.stringify(pattern).match(NAMED_ENTITY))
    .map(([key, pattern]) => [RICH_PREFIX + key, withNumericEntities(pattern)]);
  return forms.length ? { ...stored.all, ...Object.fromEntries(forms) } : stored.all;
}

/** Only in what is shown: selectors and arguments stay as they are. */
function withNumericEntities(pattern: Pattern): Pattern {
  if (typeof pattern === 'string') return pattern.replace(NAMED_ENTITY, toNumeric);
  return pattern.map((part, index) => {
    if (typeof part === 'string') return index % 2 ? part : withNumericEntities(part);
    if (part[0] === Tag.Select) return part.with(3, part[3].map(withNumericEntities) as never);
    const isText = part[0] === Tag.Text || (part[0] as number) === TRANSFORMABLE;
    return isText ? (part as unknown[]).with(1, withNumericEntities(part[1] as Pattern)) : part;
  }) as Pattern;
}

function toNumeric(entity: string): string {
  const text = decodeHTMLStrict(entity);
  return text === entity ? entity : Array.from(text, (c) => `&#${c.codePointAt(0)};`).join('');
}
