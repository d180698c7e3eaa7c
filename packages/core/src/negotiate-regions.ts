/** The part of CLDR's language matching that ranks the regions of one language. */

const AMERICAS =
  '003 005 013 019 021 029 419 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU CW DM DO EC FK GD GF GL GP GS GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI';

interface Divide {
  /** The regions on one side of it. The rest of the world is the other. */
  regions: string;
  /** Stands for the side that the language's likely region is not on. */
  paradigm?: string;
}

const DIVIDES: Record<string, Divide | undefined> = {
  ar: { regions: 'DZ EH LY MA MR TN' },
  en: { regions: 'AS CA GU MH MP PH PR UM US VI', paradigm: 'GB' },
  es: { regions: AMERICAS, paradigm: '419' },
  pt: { regions: AMERICAS, paradigm: 'PT' },
  'zh-Hant': { regions: 'HK MO' },
};

export function divideOf(language: string, script: string | undefined): Divide | undefined {
  return DIVIDES[language] ?? DIVIDES[`${language}-${script}`];
}

export const isInside = (divide: Divide | undefined, region: string | undefined): boolean =>
  !!region && !!divide?.regions.includes(region);
