import { negotiate } from 'ftlkit';
import { FluentProvider } from 'ftlkit/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Inbox } from './inbox.jsx';

const load = async (locale) => (await import(`./bundles/${locale}.json`)).default;

load(negotiate(navigator.languages, ['en', 'de'], 'en')).then((bundle) => {
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <FluentProvider bundle={bundle} load={load}>
        <Inbox />
      </FluentProvider>
    </StrictMode>,
  );
});
