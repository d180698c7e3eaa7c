/** A static export has no proxy, so what that would do is done to the files, once Next has written them. */

import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicPath, type Routing, withBasePath } from '@ftlkit/routing';
import type { NextConfig } from 'next';
import { startPage } from './start-page.js';

/** Next gives an adapter the list of the exported files before these are written. */
export function adapterWarnings(config: NextConfig, routing: Routing): string[] {
  const older = config.experimental as { adapterPath?: string } | undefined;
  const adapter = config.adapterPath ?? older?.adapterPath ?? process.env['NEXT_ADAPTER_PATH'];
  if (!adapter || !routing.isExport || !routing.segment) return [];
  return [
    `in a static export, ftlkit writes the page at / and the pages of "as-needed" and routing.prefixes after Next has given the adapter its list of files, so the adapter does not get them. Deploy the export's folder itself, or use routing.prefix: 'always' and have the host redirect / to /${routing.defaultLocale}.`,
  ];
}

/** Next has no hook after its export. A build that failed, or wrote nothing new, is left alone. */
export function finishExportOnExit(folder: string, routing: Routing): void {
  const started = Date.now();
  process.once('exit', (code) => {
    const written = statSync(join(folder, '_next'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (code === 0 && written >= started - 2000) finishExport(folder, routing);
  });
}

function finishExport(folder: string, routing: Routing): void {
  for (const locale of routing.locales) {
    const prefix = publicPath('/', locale, routing).replace(/\/$/, '');
    if (prefix !== `/${locale}`) copyLocale(folder, locale, prefix);
  }
  if (existsSync(join(folder, 'index.html'))) return;
  const homes = routing.locales.map((name) => [
    name,
    withBasePath(publicPath('/', name, routing), routing),
  ]);
  for (const [name, text] of Object.entries(startPage(routing, Object.fromEntries(homes)))) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** The original stays, since Next links to metadata images by it. A file that is there already wins. */
function copyLocale(folder: string, locale: string, prefix: string): void {
  const copy = (from: string, to: string): void =>
    cpSync(join(folder, from), join(folder, to), { recursive: true, force: false });
  for (const name of readdirSync(folder).filter((each) => `${each}.`.startsWith(`${locale}.`))) {
    if (name === locale) copy(name, prefix);
    else copy(name, (prefix || 'index') + name.slice(locale.length));
  }
}
