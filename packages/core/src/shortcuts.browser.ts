/** Stands in for `shortcuts.ts`, by the `browser` field of package.json. The results are the same. */

// As function declarations, a minifier takes these away with their calls.
export function quicken<Format>(format: Format): Format {
  return format;
}

export function speedUp<FormatFor>(formatFor: FormatFor): FormatFor {
  return formatFor;
}

export function memoized<Make>(make: Make): Make {
  return make;
}
