/** `@ftlkit/next-plugin/react-server`: the hooks and components, for Server Components. */

import { cache, type ReactNode, use, useId } from 'react';
import type { Bundle } from '@ftlkit/core';
import {
  type FluentProviderProps,
  type NowOptions,
  readClock,
  type RichFormats,
  type UntypedFluent,
  type UntypedFtlProps,
} from '@ftlkit/react';
import { RouteProvider } from '../client/route-provider.js';
import { ASYNC_HOOK } from './async-hook.js';
import { allAssemblies, loadBundle } from './bundles.js';
import { getTools, type Tools } from './fluent.js';
import { idsForOtherLocales, sliceBundle } from './slice.js';
import { provideForTemplate } from './template-provider.js';
import { templateScope } from './template-scope.js';

const TEMPLATE =
  'Where react-dom/server renders a template, as for an email, wrap it in a provider: render(<FluentProvider locale="de"><Email /></FluentProvider>). Inside react-email\'s <Tailwind> a provider needs a locale, so put one that has none outside.';

const toolsFor = cache((assembly: string) => getTools({ assembly }));

const thisRender = cache(() => ({}));

/** React has no hooks after an await, and none for `react-dom/server` in this layer. */
export function hasHooks(): boolean {
  // In development React logs the attempt. Outside a render, as in a handler, `cache` keeps nothing.
  if (process.env.NODE_ENV === 'development' && thisRender() !== thisRender()) return false;
  try {
    // oxlint-disable-next-line react-hooks/rules-of-hooks
    return !!useId();
  } catch {
    return false;
  }
}

export function useTools(assembly: string, cure: string): Tools {
  const inTemplate = templateScope.getStore()?.[assembly];
  if (inTemplate) return inTemplate;
  if (!hasHooks()) throw new Error(cure);
  return use(toolsFor(assembly));
}

export function useFtl({ assembly = 'default' }: { assembly?: string } = {}): UntypedFluent {
  return useTools(assembly, `${ASYNC_HOOK} ${TEMPLATE}`).fluent;
}

export function useFormat(): RichFormats {
  return useTools(
    'default',
    `useFormat() is a hook. In an async function, use await getFormat() from 'ftlkit/next'. ${TEMPLATE}`,
  ).format;
}

const timeOfRender = cache(() => new Date(readClock()));

export const useNow = (_options?: NowOptions): Date => timeOfRender();

export function Ftl(props: UntypedFtlProps): ReactNode {
  const { ftl } = useTools(
    props.assembly ?? 'default',
    `<Ftl> has no locale here. ${TEMPLATE}`,
  ).fluent;
  const { id, vars } = props.message ?? props;
  return ftl.rich(id, vars, props.elems, props.children);
}

export function FluentProvider({
  children,
  ...props
}: FluentProviderProps): ReactNode | Promise<ReactNode> {
  if (!hasHooks()) return provideForTemplate(props, assembliesOf(props), children);
  // The plugin has wrapped the route in its slice, so with nothing to set there is nothing to do.
  return Object.keys(props).length ? provideForClient(props, children) : children;
}

/** Settings hold for every assembly, unless one is named. */
const assembliesOf = ({ assembly }: FluentProviderProps): string[] =>
  assembly ? [assembly] : Object.keys(allAssemblies());

async function provideForClient(
  props: FluentProviderProps,
  children: ReactNode,
): Promise<ReactNode> {
  const { locale, assembly = 'default', bundle, ...settings } = props;
  const slices: Record<string, Bundle | null> = Object.fromEntries(
    assembliesOf(props).map((name) => [name, null]),
  );
  if (bundle) slices[assembly] = bundle;
  else if (locale) {
    const whole = await loadBundle(assembly, locale);
    slices[assembly] = sliceBundle(whole, assembly, {
      ids: idsForOtherLocales(),
      sent: [],
      isRoot: true,
    });
  }
  if (process.env.NODE_ENV === 'development' && settings.timeZone) noteClientOnlyZone();
  return (
    <RouteProvider slices={slices} settings={settings}>
      {children}
    </RouteProvider>
  );
}

let hasNotedZone = false;

function noteClientOnlyZone(): void {
  if (hasNotedZone) return;
  hasNotedZone = true;
  console.info(
    `ftlkit: a provider's timeZone holds for Client Components only. For the whole page, return it from the module that the option "request" names.`,
  );
}
