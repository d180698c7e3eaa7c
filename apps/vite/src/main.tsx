import { negotiate } from 'ftlkit';
import { FluentProvider } from 'ftlkit/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { defaultLocale, load, locales } from 'virtual:ftlkit';
import { Inbox } from './inbox';

load(negotiate(navigator.languages, locales, defaultLocale)).then((bundle) => {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <FluentProvider bundle={bundle} load={load}>
        <Inbox />
      </FluentProvider>
    </StrictMode>,
  );
});
