/** Types that tie ids to their variables. `ftlkit-env.d.ts` fills them in; without it, any id goes. */

import type { FluentVariable } from './values.js';

declare global {
  /** The generated messages of each assembly, by name. The main one is `default`. */
  interface FtlkitAssemblies {}
  /** A generated key for each locale of the main assembly. */
  interface FtlkitLocales {}
}

/** One of the app's locales. With no generated types it is any string. */
export type Locale = [keyof FtlkitLocales] extends [never] ? string : keyof FtlkitLocales;

/** Any string, with completion for the app's locales. */
export type LocaleName = Locale | (string & {});

export type Vars = Readonly<Record<string, FluentVariable | null | undefined>>;

/**
 * Each message is typed as a function of its variables, because the parameters of a union of
 * functions are inferred as an intersection: a union of ids then needs the variables of them all.
 * A message returns its tag names, and an entry of `attributes` the object that `ftl.attrs` does.
 */
interface UntypedCatalog {
  messages: Record<string, (vars: Vars) => string>;
  attributes: Record<string, (vars: Vars) => Record<string, string>>;
}

/** TypeScript works `keyof` out anew at each use, but a property's type only once. */
interface Indexed<Entries> {
  entries: Entries;
  ids: keyof Entries & string;
}

export interface Table {
  entries: unknown;
  ids: string;
}

export type AssemblyName = [keyof FtlkitAssemblies] extends [never]
  ? string
  : keyof FtlkitAssemblies;

type Field<Owner, Name extends string> = Owner extends Record<Name, infer Value> ? Value : never;

type CatalogOf<Assembly> = Assembly extends keyof FtlkitAssemblies
  ? FtlkitAssemblies[Assembly]
  : UntypedCatalog;

export type Messages<Assembly> = Indexed<Field<CatalogOf<Assembly>, 'messages'>>;
export type Attributes<Assembly> = Indexed<Field<CatalogOf<Assembly>, 'attributes'>>;

/** Any id of an assembly's messages, for a prop or a table that holds one. */
export type MessageId<Assembly extends string = 'default'> = Messages<Assembly>['ids'];

/** The ids that `Id` may be: itself, or those that fit a template such as `error-${string}`. */
type Matching<Of extends Table, Id> = Id extends Of['ids']
  ? Id
  : string extends Id
    ? never
    : Extract<Of['ids'], Id>;

/** `Id` if it is known, or else the known ids, for the error and for completion. */
export type KnownId<Of extends Table, Id> = Id extends Of['ids']
  ? Id
  : [Matching<Of, Id>] extends [never]
    ? Of['ids']
    : Id;

type IsUnion<Member, All = Member> = Member extends unknown
  ? [All] extends [Member]
    ? false
    : true
  : never;

/** A `MessageId` may be any id at all, and no call could pass the variables of every message. */
type IsAnyId<Of extends Table, Id> = 0 extends 1 & Id
  ? true
  : [Of['ids']] extends [Id]
    ? IsUnion<Id>
    : false;

type Entry<Entries, Id> = Id extends string ? Field<Entries, Id> : never;

type Signature<Of extends Table, Id> = string extends Of['ids']
  ? Of['entries'][keyof Of['entries']]
  : IsAnyId<Of, Id> extends true
    ? (vars: Vars) => never
    : [Matching<Of, Id>] extends [never]
      ? (vars: Vars) => never
      : Entry<Of['entries'], Matching<Of, Id>>;

export type VarsOf<Of extends Table, Id> =
  Signature<Of, Id> extends (vars: infer Wanted) => unknown
    ? [keyof Wanted] extends [never]
      ? Record<string, never>
      : Wanted
    : never;

export type ResultOf<Of extends Table, Id> =
  Signature<Of, Id> extends (vars: never) => infer Result ? Result : never;

/** The arguments after the id, with `vars` optional if no variable is required. */
export type Arguments<Wanted, Last> = {} extends Wanted
  ? [vars?: Wanted, last?: Last]
  : [vars: Wanted, last?: Last];
