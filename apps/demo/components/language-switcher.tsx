'use client';

import { useFtl } from 'ftlkit/react';

const NAMES: Record<string, string> = {
  ar: 'العربية',
  de: 'Deutsch',
  en: 'English',
  ja: '日本語',
  pl: 'Polski',
};

export function LanguageSwitcher() {
  const { ftl, locale, locales, setLocale } = useFtl();
  return (
    <select
      {...ftl.attrs('language-switcher')}
      value={locale}
      onChange={(event) => void setLocale(event.target.value)}
    >
      {locales.map((name) => (
        <option key={name} value={name} lang={name}>
          {NAMES[name] ?? name}
        </option>
      ))}
    </select>
  );
}
