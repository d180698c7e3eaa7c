import type { ReactNode } from 'react';
import type { Load } from '../in-locale.js';
import type { Formats, Raw } from './types.js';

export interface ProviderProps {
  locale?: string;
  /** `loadBundle`, from `ftlkit/next/bundles`. */
  load?: Load;
  timeZone?: string;
  children?: ReactNode;
  /** These are ignored. */
  messages?: unknown;
  formats?: Formats | null;
  now?: Date;
  onError?: (error: Raw) => void;
  getMessageFallback?: (info: Raw) => string;
}
