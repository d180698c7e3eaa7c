import type { Bundle } from '@ftlkit/core';
import { createContext, useContext } from './react.js';
import type { Carry } from './carry.js';
import type { RichSettings, UntypedFluent } from './rich-ftl.js';

export type ScopeSettings = RichSettings & Carry;

/** What a provider hands down. */
export interface Scope {
  /** What `useFtl()` gives. */
  fluent: UntypedFluent;
  /** What an inner provider in the same locale adds its messages to. */
  bundle: Bundle;
  /** What an inner provider inherits. */
  settings: ScopeSettings;
}

/** By assembly. */
export type Scopes = Record<string, Scope | undefined>;

/** Read it with `useScopes`. */
export const FluentContext = createContext<Scopes>({});

/** The scopes of the `<FluentProvider>`s above, without those of a Next route. */
export const useContextScopes = (): Scopes => useContext(FluentContext);
