'use client';

import { useFormat, useFtl } from 'ftlkit/react';

export function LanguageSwitcher() {
  const { ftl, locale, locales, setLocale } = useFtl();
  const format = useFormat();
  const nameOf = (language: string): string =>
    format
      .displayName(language, { locale: language })
      .replace(/^./, (first) => first.toLocaleUpperCase(language));
  return (
    <select
      {...ftl.attrs('language-switcher')}
      value={locale}
      onChange={(event) => void setLocale(event.target.value)}
    >
      {locales.map((name) => (
        <option key={name} value={name} lang={name}>
          {nameOf(name)}
        </option>
      ))}
    </select>
  );
}
