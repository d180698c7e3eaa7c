/** The options of `Intl.NumberFormat` as an ICU style or skeleton that prints the same text. */

import { isDeepStrictEqual } from 'node:util';
import { type NumberElement, type NumberSkeleton, parse } from '@formatjs/icu-messageformat-parser';
import { createCache, type NamedArguments } from '@ftlkit/core';
import { namedStyle, STYLES } from './styles.js';

type Resolved = Record<string, string | number | boolean | undefined>;

const resolved = (options: object): Resolved => ({
  ...new Intl.NumberFormat('en', options).resolvedOptions(),
});

const TOKENS: Record<string, Record<string, string>> = {
  style: { percent: 'percent' },
  useGrouping: { false: 'group-off' },
  notation: { scientific: 'scientific', engineering: 'engineering' },
  compactDisplay: { short: 'compact-short', long: 'compact-long' },
  signDisplay: { always: 'sign-always', never: 'sign-never', exceptZero: 'sign-except-zero' },
  currencySign: { accounting: 'sign-accounting' },
  currencyDisplay: {
    code: 'unit-width-short',
    name: 'unit-width-full-name',
    narrowSymbol: 'unit-width-narrow',
  },
  unitDisplay: { long: 'unit-width-full-name', narrow: 'unit-width-narrow' },
  roundingMode: {
    floor: 'rounding-mode-floor',
    ceil: 'rounding-mode-ceiling',
    trunc: 'rounding-mode-down',
    expand: 'rounding-mode-up',
    halfEven: 'rounding-mode-half-even',
    halfTrunc: 'rounding-mode-half-down',
  },
};

const skeletons = createCache<string>();

/** It reads each skeleton back as intl-messageformat would, and throws if none means the same. */
export function numberSkeletonOf(options: NamedArguments, scale?: string): string {
  const style = !scale && namedStyle(STYLES.number, options);
  if (style) return style;
  return skeletons(JSON.stringify([options, scale]), () => {
    // ICU has no way to ask for the grouping that is the default anyway.
    const wanted = resolved({
      ...options,
      ...(options['useGrouping'] === true && { useGrouping: undefined }),
    });
    const { currency, unit, minimumIntegerDigits } = wanted;
    const tokens = [
      currency && `currency/${currency}`,
      unit && `unit/${unit}`,
      ...Object.entries(TOKENS).map(([option, byValue]) => byValue[`${wanted[option]}`]),
      minimumIntegerDigits !== 1 && `integer-width/*${'0'.repeat(Number(minimumIntegerDigits))}`,
    ];
    for (const precision of precisionsFor(wanted)) {
      const skeleton = [...tokens, precision, scale && `scale/${scale}`].filter(Boolean).join(' ');
      if (isDeepStrictEqual(resolved(optionsOf(skeleton)), wanted))
        return skeleton && `::${skeleton}`;
    }
    throw new Error(
      `ICU has no format that prints the same as the options ${JSON.stringify(options)}`,
    );
  });
}

function optionsOf(skeleton: string): object {
  if (!skeleton) return {};
  const [element] = parse(`{n, number, ::${skeleton}}`) as NumberElement[];
  return (element!.style as NumberSkeleton).parsedOptions;
}

/** The ways in which a skeleton may give the number of digits, the shortest first. */
function precisionsFor(wanted: Resolved): string[] {
  const digits = (kind: string, sign: string): string => {
    const [least, most] = [`minimum${kind}Digits`, `maximum${kind}Digits`].map((name) =>
      Number(wanted[name] ?? 0),
    );
    return sign.repeat(least!) + '#'.repeat(most! - least!);
  };
  const [fraction, significant] = [`.${digits('Fraction', '0')}`, digits('Significant', '@')];
  const fractions = fraction === '.' ? ['precision-integer'] : [fraction, `${fraction}/w`];
  const both = ['r', 's'].flatMap((priority) => [
    significant + priority,
    `${fraction}/${significant}${priority}`,
  ]);
  return [
    '',
    ...fractions,
    ...(significant ? [significant, ...both, `${fraction}/w ${significant}`] : []),
  ];
}
