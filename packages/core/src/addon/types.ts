/** The addon as JavaScript sees it. `native/src/binding` is the other side. */

import type { NamedArguments, ReferenceErrorCode } from '../bundle.js';

/** JSON text of a `Value`. */
export type Json<Value> = string & { readonly parsesTo?: Value };

export const fromJson = <Value>(json: Json<Value>): Value => JSON.parse(json);

export interface Plan {
  scopes: Array<{ locale: string; layers: Array<Array<{ file: string; source?: string }>> }>;
  targets: Array<{
    chain: number[];
    isolating: boolean[];
    outline: boolean;
    pseudo?: 'accented' | 'bidi';
  }>;
  source: number;
  splitText: boolean;
  abridged: boolean;
}

export interface Position {
  line: number;
  column: number;
}

export interface NativeDiagnostic extends Position {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  file: string;
  id?: string;
}

/** A message or term, as it stands in its file. */
export interface EntryOutline extends Position {
  id: string;
  file: string;
  source: string;
  /** A hash of what it says, in which its id, comments, layout and order do not count. */
  fingerprint: string;
  /** In the default locale only. */
  comment?: string;
  groupComment?: string;
  keys: Array<Position & { id: string }>;
  references: string[];
}

export interface CompiledLocale {
  messages: Buffer;
  diagnostics: Json<NativeDiagnostic[]>;
  outline?: Json<EntryOutline[]>;
}

export interface ParsedResource {
  diagnostics(): Json<NativeDiagnostic[]>;
}

export interface Prepared {
  program: object;
  variables: string[];
  /** Texts and variables in turn, if it has nothing else. */
  plain?: string[];
}

export interface Entries {
  add(resource: ParsedResource, overriding: boolean): Json<NativeDiagnostic[]>;
  shape(id: string): { hasValue: boolean; attributes: string[] } | null;
  prepare(key: string, isolating: boolean, transform?: (text: string) => string): Prepared | null;
}

/** What Rust asks of JavaScript while it formats. */
export interface Host {
  /** Which message of a batch is being formatted. Rust sets it. */
  position: number;
  print(value: unknown): string;
  toNumber(value: unknown): number | undefined;
  /** What variant keys are compared with: for a number, its plural category. */
  selectorWord(value: unknown): string;
  literal(value: number, fractionDigits: number): unknown;
  call(name: string, positional: unknown[], named: NamedArguments): unknown;
  unresolved(name: string, code: ReferenceErrorCode | null): unknown;
}

type Inputs = [values: unknown[], host: Host, formatsStrings: boolean];

/** What the addon and the WebAssembly module both do. */
export interface Compiler {
  compile(plan: Json<Plan>): Promise<CompiledLocale[]>;
  compileSync(plan: Json<Plan>): CompiledLocale[];
}

/** The formatting functions give `null` for a message with too many placeables. */
export interface Addon extends Compiler {
  parse(source: string, name: string): Promise<ParsedResource>;
  parseSync(source: string, name: string): ParsedResource;
  Entries: new () => Entries;
  format(program: object, ...inputs: Inputs): string | null;
  formatMany(
    programs: object[],
    ...rest: [...Inputs, reportsErrors: boolean]
  ): Array<string | null>;
  write(program: object, ...rest: [...Inputs, buffer: Uint8Array]): number | null;
}
