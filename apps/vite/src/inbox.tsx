import { Ftl, useFtl } from 'ftlkit/react';
import { useState } from 'react';

export function Inbox() {
  const { ftl, locale, dir, locales, setLocale } = useFtl();
  const [count, setCount] = useState(1);
  return (
    <section lang={locale} dir={dir}>
      <p>
        <Ftl id="unread" vars={{ count }} />
      </p>
      <button onClick={() => setCount(count + 1)}>{ftl('one-more')}</button>
      {locales.map((name) => (
        <button key={name} onClick={() => setLocale(name)} disabled={name === locale}>
          {name}
        </button>
      ))}
    </section>
  );
}
