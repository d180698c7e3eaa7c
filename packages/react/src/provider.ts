'use client';

/* oxlint-disable react/refs -- onError is called during a render, and may be one render old. */

import {
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Bundle } from '../../core/src/bundle.js';
import { logOnce } from '../../core/src/error.js';
import { createUntypedFtl } from '../../core/src/ftl.js';
import { type Carry, createCarry } from './carry.js';
import {
  createRichFtl,
  type RichSettings,
  type UntypedFluent,
  type UntypedFtlProps,
} from './rich-ftl.js';
import type { FluentProviderProps, FtlComponent, UseFtl } from './types.js';

export interface ProviderProps extends Omit<FluentProviderProps, 'load'> {
  /** Gives nothing if it changes the language by other means, as Next does by navigating. */
  load?: (locale: string) => Promise<Bundle | void>;
  /** From a framework that writes the carried results to the page itself. */
  carry?: Carry;
}

/** What a provider hands down: the first for `useFtl()`, the others for the providers inside it. */
type Scope = [provided: UntypedFluent, bundle: Bundle, settings: RichSettings & Carry];

/** By assembly. */
const FluentContext = createContext<Record<string, Scope | undefined>>({});

export function Provider(props: ProviderProps): ReactNode {
  const { assembly = 'default', bundle: given, functions, elems, timeZone } = props;
  const outer = useContext(FluentContext);
  const [ancestor, , inherited] = outer[assembly] ?? outer['default'] ?? [];
  const around = outer[assembly]?.[1];

  const [carry] = useState(() => props.carry ?? inherited ?? createCarry());
  const switches = useRef(0);
  // Callbacks are read through this, so that writing them inline changes no identity.
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });

  // What `setLocale` loaded holds until the given bundle changes to another locale.
  const [[loadedFor, loaded], setLoaded] = useState<[string?, Bundle?]>([]);
  if (loaded && loadedFor !== given?.locale) setLoaded([]);
  const own = loaded ?? given;
  if (process.env.NODE_ENV !== 'production' && props.locale) {
    throw new Error(
      "<FluentProvider locale> is for Next's Server Components. Here, give it a bundle.",
    );
  }

  const settings = useMemo<Scope[2]>(
    () => ({
      ...carry,
      functions: { ...inherited?.functions, ...functions },
      elems: { ...inherited?.elems, ...elems },
      timeZone: timeZone ?? inherited?.timeZone,
      onError: (error) => (latest.current.onError ?? inherited?.onError ?? logOnce)(error),
    }),
    [inherited, functions, elems, timeZone, carry],
  );

  const inheritedSetLocale = !props.load && ancestor?.setLocale;
  const scope = useMemo((): Scope | undefined => {
    const bundle =
      own && own.locale === around?.locale
        ? { ...around, ...own, messages: { ...around.messages, ...own.messages } }
        : (own ?? around);
    // A page with no messages, such as the Pages Router's own 404, still has to render.
    if (!bundle) return undefined;
    const ftl = createRichFtl(bundle, settings);
    const { locale, dir, locales = [locale] } = bundle;

    const setLocale = async (wanted: string): Promise<void> => {
      if (process.env.NODE_ENV !== 'production' && !latest.current.load) {
        throw new Error('setLocale() needs <FluentProvider load={(locale) => Promise<Bundle>}>.');
      }
      const turn = ++switches.current;
      const next = await latest.current.load!(wanted);
      if (!next || turn !== switches.current) return;
      // What is no bundle throws here, to the caller, and not in the next render.
      createUntypedFtl(next);
      setLoaded([latest.current.bundle?.locale, next]);
    };
    return [
      { ftl, locale, dir, locales, setLocale: inheritedSetLocale || setLocale },
      bundle,
      settings,
    ];
  }, [own, around, settings, inheritedSetLocale]);

  const value = useMemo(() => ({ ...outer, [assembly]: scope }), [outer, assembly, scope]);
  // Rendered after the children, so it sees what they formatted.
  const carried = !props.carry && createElement(settings.flush);
  return createElement(FluentContext, { value }, props.children, carried);
}

function useUntypedFtl({ assembly = 'default' }: { assembly?: string } = {}): UntypedFluent {
  const scope = useContext(FluentContext)[assembly];
  if (!scope) throw new Error(`useFtl() needs a <FluentProvider> with a ${assembly} bundle.`);
  return scope[0];
}

function UntypedFtl(props: UntypedFtlProps): ReactNode {
  return useUntypedFtl(props).ftl.rich(props.id, props.vars, props.elems, props.children);
}

/** Gives the components inside it their locale and messages. Providers nest. */
export const FluentProvider: (props: FluentProviderProps) => ReactNode = Provider;

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export const useFtl = useUntypedFtl as unknown as UseFtl;

/** Shows a message, with its tags as elements. */
export const Ftl = UntypedFtl as FtlComponent;
