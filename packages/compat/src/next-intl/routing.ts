/** `ftlkit/compat/next-intl/routing`. The app's code may read it, but ftlkit goes by `fluent.config`. */

export type LocalePrefixMode = 'always' | 'as-needed' | 'never';
export type LocalePrefix<_Locales = unknown, _Mode = unknown> =
  LocalePrefixMode | { mode: LocalePrefixMode; prefixes?: Record<string, string> };
export type Pathnames<_Locales = unknown> = Record<string, string | Record<string, string>>;

export type DomainsConfig<Locales extends readonly string[] = readonly string[]> = Array<{
  domain: string;
  defaultLocale: Locales[number];
  locales?: ReadonlyArray<Locales[number]>;
  localePrefix?: LocalePrefix;
}>;

export interface RoutingConfig<
  Locales extends readonly string[] = readonly string[],
  _Mode = unknown,
  Paths = Pathnames,
  _Domains = unknown,
> {
  locales: Locales;
  defaultLocale: Locales[number];
  localePrefix?: LocalePrefix;
  localeDetection?: boolean;
  localeCookie?: boolean | object;
  alternateLinks?: boolean;
  domains?: Readonly<DomainsConfig>;
  pathnames?: Paths;
}

export const defineRouting = <
  const Locales extends readonly string[],
  const Paths extends Pathnames = never,
>(
  config: RoutingConfig<Locales, unknown, Paths>,
): RoutingConfig<Locales, unknown, Paths> &
  ([Paths] extends [never] ? unknown : { pathnames: Paths }) => config as never;
