import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useFtl } from 'ftlkit/react';
import type { ReactNode } from 'react';

interface ExampleProps {
  title: string;
  /** The ids whose FTL is shown, with spaces between. One by one, they would be sent to the client. */
  sources: string;
  children: ReactNode;
}

export function Example({ title, sources, children }: ExampleProps) {
  const { ftl, locale } = useFtl();
  return (
    <section className="example">
      <h2>{title}</h2>
      {children}
      <details>
        <summary>{ftl('show-source')}</summary>
        <pre dir="ltr">{sourceOf(sources.split(' '), locale)}</pre>
      </details>
    </section>
  );
}

function sourceOf(ids: string[], locale: string): string {
  // A pseudo-locale has no file.
  const folder = locale.includes('-X') ? 'en' : locale;
  const file = readFileSync(join(process.cwd(), 'locales', folder, 'app.ftl'), 'utf8');
  const entries = file.split(/\n(?=\S)/).map((entry) => entry.trim());
  return ids.map((id) => entries.find((entry) => entry.startsWith(`${id} =`))).join('\n\n');
}
