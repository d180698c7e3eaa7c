/** Types that tie ids to their variables. `ftlkit-env.d.ts` fills them in; without it, any id goes. */

import type { FluentValue } from './values.js';

declare global {
  /** The generated messages of each assembly, by name. The main one is `default`. */
  interface FtlkitAssemblies {}
}

export type Vars = Readonly<Record<string, FluentValue | null | undefined>>;

/**
 * Each message is typed as a function of its variables, because the parameters of a union of
 * functions are inferred as an intersection: a union of ids then needs the variables of them all.
 */
export interface Catalog {
  /** `(vars) => tag names` */
  messages: object;
  /** `(vars) => attributes` */
  attributes: object;
}

interface UntypedCatalog {
  messages: Record<string, (vars: Vars) => string>;
  attributes: Record<string, (vars: Vars) => Record<string, string>>;
}

export type AssemblyName = [keyof FtlkitAssemblies] extends [never]
  ? string
  : keyof FtlkitAssemblies;

export type CatalogOf<Assembly> = Assembly extends keyof FtlkitAssemblies
  ? FtlkitAssemblies[Assembly] & Catalog
  : UntypedCatalog;

/** Any id of an assembly's messages, for a prop or a table that holds one. */
export type MessageId<Assembly extends string = 'default'> = keyof CatalogOf<Assembly>['messages'] &
  string;

/** The ids that `Id` may be: itself, or those that fit a template such as `error-${string}`. */
type Matching<Table, Id> = Id extends keyof Table
  ? Id
  : string extends Id
    ? never
    : Extract<keyof Table, Id>;

/** `Id` if it is known, or else the known ids, for the error and for completion. */
export type KnownId<Table, Id> = Id extends keyof Table
  ? Id
  : [Matching<Table, Id>] extends [never]
    ? keyof Table
    : Id;

type IsUnion<Member, All = Member> = Member extends unknown
  ? [All] extends [Member]
    ? false
    : true
  : never;

/** A `MessageId` may be any id at all, and no call could pass the variables of every message. */
type IsAnyId<Table, Id> = [keyof Table] extends [Id] ? IsUnion<Id> : false;

type Signature<Table, Id> =
  IsAnyId<Table, Id> extends true
    ? (vars: Vars) => never
    : [Matching<Table, Id>] extends [never]
      ? (vars: Vars) => never
      : Table[Matching<Table, Id> & keyof Table];

export type VarsOf<Table, Id> =
  Signature<Table, Id> extends (vars: infer Wanted) => unknown
    ? [keyof Wanted] extends [never]
      ? Record<string, never>
      : Wanted
    : never;

export type ResultOf<Table, Id> =
  Signature<Table, Id> extends (vars: never) => infer Result ? Result : never;

/** The arguments after the id, with `vars` optional if no variable is required. */
export type Arguments<Wanted, Last> = {} extends Wanted
  ? [vars?: Wanted, last?: Last]
  : [vars: Wanted, last?: Last];
