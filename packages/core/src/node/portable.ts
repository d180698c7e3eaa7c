/** Adds to a bundle what a browser needs, so that the code it downloads can do without. */

import { decodeHTMLStrict } from 'entities/decode';
import { type Bundle, type Pattern, RICH_PREFIX, Tag } from '../bundle.js';
import type { CompiledAssembly } from './compile.js';
import { withNumberHints } from './number-hints.js';
import type { StoredMessages } from './stored-messages.js';
import { TRANSFORMABLE } from '../transform.js';

type Head = Omit<Bundle, 'messages'>;

const portable = new WeakMap<Bundle, Bundle>();

export function portableBundle(assembly: CompiledAssembly, locale: string): Bundle {
  const bundle = assembly.bundles.get(locale)!;
  if (!portable.has(bundle)) {
    const { messages } = assembly.stored.get(locale)!;
    const forms = richFormsOf(messages);
    const all = Object.keys(forms).length ? { ...messages.all, ...forms } : messages.all;
    portable.set(bundle, { ...portableHead(assembly, locale), messages: all });
  }
  return portable.get(bundle)!;
}

/** The JSON of the same bundle, and of those of its messages that `keep` lets through. Parsing them would take most of a build's time. */
export function portableJson(
  assembly: CompiledAssembly,
  locale: string,
  keep: (key: string) => boolean,
): { bundle: Buffer; kept: Buffer } {
  const { messages } = assembly.stored.get(locale)!;
  const forms = richFormsOf(messages);
  const start = `${JSON.stringify(portableHead(assembly, locale)).slice(0, -1)},"messages":`;
  return {
    bundle: Buffer.concat([Buffer.from(start), messages.toJson(forms), Buffer.from('}')]),
    kept: messages.toJson(forms, (key) => keep(key.replace(RICH_PREFIX, ''))),
  };
}

const portableHead = ({ stored, chains }: CompiledAssembly, locale: string): Head =>
  withNumberHints(stored.get(locale)!.head, [locale, ...chains.get(locale)!]);

const NAMED_ENTITY = /&[a-z][a-z\d]*;/gi;

function richFormsOf(stored: StoredMessages): Bundle['messages'] {
  return Object.fromEntries(
    Object.entries(stored.holding('&') as Record<string, Pattern>)
      .filter(([, pattern]) => JSON.stringify(pattern).match(NAMED_ENTITY))
      .map(([key, pattern]) => [RICH_PREFIX + key, withNumericEntities(pattern)]),
  );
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
