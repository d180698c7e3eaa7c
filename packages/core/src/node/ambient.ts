/** The locale of the current asynchronous context. */

import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe } from 'node:diagnostics_channel';
import { shareOnChannel } from '../channels.js';

/** What the ambient locale needs to know of an assembly. */
export interface LocaleOwner {
  /** As it was given in the options. */
  readonly defaultLocale: string | undefined;
}

/** Never changed in place, because contexts that were started earlier share it. */
interface Context {
  readonly locale?: string;
  readonly byAssembly?: ReadonlyMap<LocaleOwner, string>;
}

interface State {
  storage: AsyncLocalStorage<Context>;
  defaultLocale: string;
  guardsConnections: boolean;
}

const state: State = shareOnChannel('ambient', {
  storage: new AsyncLocalStorage<Context>(),
  defaultLocale: 'en',
  guardsConnections: false,
});

/** The first of: the assembly's locale in this context, the context's, its default, the global one. */
export function getLocale(assembly?: LocaleOwner): string {
  const context = state.storage.getStore();
  return (
    (assembly && context?.byAssembly?.get(assembly)) ??
    context?.locale ??
    assembly?.defaultLocale ??
    state.defaultLocale
  );
}

/** Sets the locale for the rest of this asynchronous context, for all assemblies or for one. */
export function putLocale(locale: string): void;
export function putLocale(assembly: LocaleOwner, locale: string): void;
export function putLocale(target: string | LocaleOwner, locale?: string): void {
  const context = state.storage.getStore();
  state.storage.enterWith(
    typeof target === 'object' && target
      ? { ...context, byAssembly: new Map(context?.byAssembly).set(target, checked(locale)) }
      : { ...context, locale: checked(target) },
  );
}

/** Runs `work`, and everything that it starts, in a locale. */
export function withLocale<Result>(locale: string, work: () => Result): Result {
  return state.storage.run({ ...state.storage.getStore(), locale: checked(locale) }, work);
}

/** Sets the locale of last resort for this thread. At first it is `en`. */
export function setDefaultLocale(locale: string): void {
  state.defaultLocale = checked(locale);
}

export const globalDefaultLocale = (): string => state.defaultLocale;

function checked(locale: unknown): string {
  if (typeof locale === 'string' && locale) return locale;
  throw new TypeError(`A locale is a name such as 'de', not ${locale === '' ? "''" : locale}.`);
}

/**
 * Node serves all the requests of a kept-alive connection in one context, so what one of them put
 * would reach the next. Each request therefore starts from the context that the first one had.
 */
function guardConnections(): void {
  const initial = new WeakMap<object, Context>();
  subscribe('http.server.request.start', (event) => {
    const { socket } = event as { socket: object };
    const context = state.storage.getStore() ?? NO_LOCALE;
    if (!initial.has(socket)) initial.set(socket, context);
    else if (initial.get(socket) !== context) state.storage.enterWith(initial.get(socket)!);
  });
}

const NO_LOCALE: Context = {};

if (!state.guardsConnections) {
  state.guardsConnections = true;
  guardConnections();
}
