/** A problem found while loading. Lines and columns count from 1. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  /** What is wrong, and what to do about it. */
  message: string;
  file: string;
  line: number;
  column: number;
  locale: string;
  /** The entry, if the problem lies in one. */
  id?: string;
}
