import type { ReactNode } from 'react';
import {
  type Bundle,
  createUntypedFtl,
  RICH_PREFIX,
  type Settings,
  type UntypedFtl,
} from '@ftlkit/core';
import { type Elems, MARK, renderMarkup } from './markup.js';
import type { Fluent } from './types.js';

export interface RichSettings extends Settings {
  elems?: Elems;
}

export interface UntypedRichFtl extends UntypedFtl {
  /** `fallback` is what an unknown id gives. */
  rich(id: string, vars?: object, elems?: Elems, fallback?: ReactNode): ReactNode;
}

export interface UntypedFluent extends Omit<Fluent, 'ftl'> {
  ftl: UntypedRichFtl;
}

export function createRichFtl(bundle: Bundle, settings: RichSettings): UntypedRichFtl {
  const ftl = createUntypedFtl(bundle, settings) as UntypedRichFtl;
  ftl.rich = richFormatOf(ftl, settings);
  return ftl;
}

export const richFormatOf =
  (ftl: UntypedFtl, settings: RichSettings): UntypedRichFtl['rich'] =>
  (id, vars, elems, fallback) => {
    const held: ReactNode[] = [];
    const hold = (value: unknown): string => MARK + (held.push(value as ReactNode) - 1) + MARK;
    const text = ftl(ftl.has(RICH_PREFIX + id) ? RICH_PREFIX + id : id, vars, { hold });
    const shown = ftl.has(id) || fallback === undefined ? text : fallback;
    // An unknown id may come from a request, and is no markup.
    return typeof shown === 'string' && shown !== id
      ? renderMarkup(shown, held, { ...settings.elems, ...elems })
      : shown;
  };

export interface UntypedFtlProps {
  id: string;
  vars?: object;
  message?: { id: string; vars?: object };
  elems?: Elems;
  assembly?: string;
  children?: ReactNode;
}
