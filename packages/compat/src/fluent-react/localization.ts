import { VOID_TAGS } from '@ftlkit/core';
import type { Elems, UntypedFluent } from '@ftlkit/react';
import { cloneElement, type ReactElement } from 'react';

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
      const isVoid = typeof element.type === 'string' && VOID_TAGS.test(element.type);
      return isVoid || !ftl.has(id)
        ? cloneElement(element, props)
        : cloneElement(element, props, ftl.rich(id, vars ?? undefined, elems));
    },
  };
}
