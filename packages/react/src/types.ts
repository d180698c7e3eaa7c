/** The public types of the React API, which Server and Client Components share. */

import type { ReactNode } from 'react';
import type {
  Arguments,
  Bundle,
  Direction,
  Ftl,
  FtlOptions,
  KnownId,
  LocaleName,
  Message,
  Messages,
  ResultOf,
  VarsOf,
} from '@ftlkit/core';
import type { Elem, Elems } from './markup.js';

/** Wherever any text may stand, a React node may too. */
type RichVars<Assembly, Id> = WithNodes<VarsOf<Messages<Assembly>, Id>>;
type WithNodes<Vars> = {
  [Name in keyof Vars]: string extends Vars[Name]
    ? Vars[Name] | NonNullable<ReactNode>
    : readonly string[] extends Vars[Name]
      ? Vars[Name] | ReadonlyArray<NonNullable<ReactNode>>
      : Vars[Name];
};

/** The source message's tags complete. Others are allowed, since a translation may have more. */
type ElemsOf<Assembly, Id> = { [Tag in ResultOf<Messages<Assembly>, Id> & string]?: Elem } & Elems;

export interface RichFtl<Assembly extends string = 'default'> extends Ftl<Assembly> {
  /** Formats a message whose tags become elements, and whose variables may be React nodes. */
  rich<Id extends string>(
    id: KnownId<Messages<Assembly>, Id>,
    ...rest: Arguments<RichVars<Assembly, Id>, ElemsOf<Assembly, Id>>
  ): ReactNode;
}

/** What `useFtl()` and `getFtl()` give. */
export interface Fluent<Assembly extends string = 'default'> {
  ftl: RichFtl<Assembly>;
  locale: string;
  dir: Direction;
  locales: readonly string[];
  /** Switches the language; on the client only. If it rejects, the language has not changed. */
  setLocale(locale: LocaleName): Promise<void>;
}

export type FtlProps<Id extends string, Assembly> = {
  id: KnownId<Messages<Assembly>, Id>;
  elems?: ElemsOf<Assembly, Id>;
  assembly?: Assembly;
  /** Shown if the id is unknown. A string gets `elems` as a message would. */
  children?: ReactNode;
} & ({} extends RichVars<Assembly, Id>
  ? { vars?: RichVars<Assembly, Id> }
  : { vars: RichVars<Assembly, Id> });

/** `<Ftl message>` shows what `msg()` gave. */
export interface MessageProps {
  message: Message;
  elems?: Elems;
  children?: ReactNode;
}

/** What a provider does not set, it takes from the one around it. */
export interface FluentProviderProps extends FtlOptions {
  /** In the surrounding locale it adds messages; in another it sets the locale of the subtree. */
  bundle?: Bundle;
  /** Fetches the bundle that `setLocale` switches to. */
  load?: (locale: string) => Promise<Bundle>;
  /** In a Server Component, in place of `bundle`: the locale of the Client Components inside. */
  locale?: string;
  /** The assembly that `bundle` or `locale` is for. Default: the main one. */
  assembly?: string;
  /** Elements for tags, in every message. */
  elems?: Elems;
  children?: ReactNode;
}

export type SetLocale = Fluent['setLocale'];
