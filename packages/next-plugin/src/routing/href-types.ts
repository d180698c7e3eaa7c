/** Under `typedRoutes`, the plugin lists the app's routes, and these types hold hrefs against them. */

declare global {
  /** A key for each route, such as `/users/[id]`. */
  interface FtlkitRoutes {}
}

type Route = keyof FtlkitRoutes & string;
type QueryValue = string | number | boolean;
export type Params = Readonly<Record<string, QueryValue | readonly QueryValue[] | undefined>>;

/** A route as it stands in `app`, without the locale: `/users/42?tab=likes`. */
export type Href<Path extends string = string> =
  | Checked<Path>
  | {
      /** It may have parameters, as `/users/[id]` does. */
      pathname?: Checked<Path>;
      /** The values of those parameters. One that is not here is taken out of `query`. */
      params?: Params;
      query?: Params;
      hash?: string;
    };

/** `Path` if it may be right, or else the routes, for the error and for completion. */
type Checked<Path extends string> = [Route] extends [never]
  ? Path
  : Path extends `//${string}` | `/${string}.${string}`
    ? Path
    : Path extends `/${infer Rest}`
      ? true extends FitsAny<Segments<Before<Before<Rest, '#'>, '?'>>, Route>
        ? Path
        : Route
      : Path;

type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

type Segments<Path> = Path extends ''
  ? []
  : Path extends `${infer First}/${infer Rest}`
    ? [First, ...Segments<Rest>]
    : [Path];

type FitsAny<Path, Routes> = Routes extends `/${infer Rest}` ? Fits<Path, Segments<Rest>> : never;

/** A part of a template literal that is only known to be a string may be any number of segments. */
type Fits<Path, Template> = Template extends [infer Wanted, ...infer MoreWanted]
  ? Wanted extends `[[...${string}`
    ? true
    : Path extends [infer Given, ...infer MoreGiven]
      ? Wanted extends `[...${string}`
        ? true
        : string extends Given
          ? true
          : Wanted extends `[${string}` | Given
            ? Fits<MoreGiven, MoreWanted>
            : false
      : false
  : Path extends []
    ? true
    : false;
