import type { ReactNode } from 'react';
import { type Bundle, ESCAPED_PREFIX } from '../../core/src/bundle.js';
import type { Settings } from '../../core/src/format.js';
import { createUntypedFtl, type UntypedFtl } from '../../core/src/ftl.js';
import { type Elems, marker, renderMarkup } from './markup.js';

export interface RichSettings extends Partial<Settings> {
  elems?: Elems;
}

export interface UntypedRichFtl extends UntypedFtl {
  rich(id: string, vars?: object, elems?: Elems): ReactNode;
}

export function createRichFtl(bundle: Bundle, settings: RichSettings): UntypedRichFtl {
  const ftl = createUntypedFtl(bundle, settings) as UntypedRichFtl;
  ftl.rich = (id, vars, elems) => {
    const held: ReactNode[] = [];
    const hold = (value: unknown): string => marker(held.push(value as ReactNode) - 1);
    const text = ftl(ftl.has(ESCAPED_PREFIX + id) ? ESCAPED_PREFIX + id : id, vars, { hold });
    const isPlain = !ftl.has(id) || !(held.length || /[<&]/.test(text));
    return isPlain ? text : renderMarkup(text, held, { ...settings.elems, ...elems });
  };
  return ftl;
}

export interface UntypedFtlProps {
  id: string;
  vars?: object;
  elems?: Elems;
  assembly?: string;
  children?: ReactNode;
}

/** What `<Ftl>` renders, on either side. */
export function renderFtl(
  ftl: UntypedRichFtl,
  { id, vars, elems, children }: UntypedFtlProps,
): ReactNode {
  const text = ftl.rich(id, vars, elems);
  return ftl.has(id) ? text : (children ?? text);
}
