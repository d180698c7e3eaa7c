'use client';

import { createContext } from 'react';
import type { Bundle } from '../../core/src/bundle.js';
import type { Carry } from './carry.js';
import type { RichSettings, UntypedRichFtl } from './rich-ftl.js';
import type { Fluent } from './types.js';

export const MAIN_ASSEMBLY = 'default';

export interface Provided {
  /** The provider's own messages, merged with those around it. */
  bundle: Bundle;
  settings: RichSettings;
  carry: Carry;
  fluent: Omit<Fluent, 'ftl'> & { ftl: UntypedRichFtl };
}

/** By assembly. */
export const FluentContext = createContext<Record<string, Provided | undefined>>({});
