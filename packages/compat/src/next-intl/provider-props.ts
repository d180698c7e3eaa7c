import type { ReactNode } from 'react';
import type { Load } from '../in-locale.js';
import type { IntlConfig } from './types.js';

export interface ProviderProps extends Omit<IntlConfig, 'locale'> {
  locale?: string;
  /** `loadBundle`, from `ftlkit/next/bundles`. */
  load?: Load;
  children?: ReactNode;
}
