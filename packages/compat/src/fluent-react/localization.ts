import type { Elems, UntypedFluent } from '@ftlkit/react';
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';

export type Vars = Record<string, unknown> | null;

export interface ElementOptions {
  vars?: Vars;
  elems?: Elems;
  /** The attributes of the message that may become props. */
  attrs?: Record<string, boolean>;
}

export interface Localization {
  getString(id: string, vars?: Vars, fallback?: string): string;
  getElement(element: ReactElement, id: string, options?: ElementOptions): ReactElement;
}

/** React throws if one of these is given children. */
const VOID_ELEMENTS =
  /^(area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/;

/** In @fluent/react an elem shows only what the translation puts in its tag, even if that is nothing. */
function withoutChildren(elems: Elems | undefined): Elems {
  const entries = Object.entries(elems ?? {}).map(([name, elem]) => {
    const hasChildren =
      isValidElement<{ children?: ReactNode }>(elem) && elem.props.children !== undefined;
    return [name, hasChildren ? cloneElement(elem, undefined, null) : elem];
  });
  return Object.fromEntries(entries);
}

export function localizationOf(ftl: UntypedFluent['ftl']): Localization {
  return {
    getString(id, vars, fallback) {
      const text = ftl(id, vars ?? undefined);
      return ftl.has(id) ? text : fallback || text;
    },
    getElement(element, id, { vars, elems, attrs = {} } = {}) {
      const keys = Object.keys(attrs).filter((name) => attrs[name] && ftl.has(`${id}.${name}`));
      const props = Object.fromEntries(
        keys.map((name) => [name, ftl(`${id}.${name}`, vars ?? undefined)]),
      );
      // Asking for the attributes of an id that does not exist reports it.
      if (!keys.length && !ftl.has(id)) ftl.attrs(id, vars ?? undefined);
      const isVoid = typeof element.type === 'string' && VOID_ELEMENTS.test(element.type);
      return isVoid || !ftl.has(id)
        ? cloneElement(element, props)
        : cloneElement(element, props, ftl.rich(id, vars ?? undefined, withoutChildren(elems)));
    },
  };
}
