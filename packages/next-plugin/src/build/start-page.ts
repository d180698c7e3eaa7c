/** The page at `/` of a static export, which picks the language in the browser. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { here } from '@ftlkit/core/node';
import type { Routing } from '@ftlkit/routing';

const FOLDER = '_next/static/ftlkit-start';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The files, by their paths in the export. The script is not inline, so a strict CSP allows it. */
export function startPage(routing: Routing, homes: Record<string, string>): Record<string, string> {
  const { defaultLocale, cookie, basePath } = routing;
  const modules = modulesOf('negotiate.js');
  const script = `import { negotiate } from './negotiate.js';
const homes = ${JSON.stringify(homes)};
const cookies = document.cookie.split('; ').map((pair) => pair.split('='));
const chosen = cookies.filter(([name]) => name === ${JSON.stringify(cookie && cookie.name)}).map(([, value]) => value);
const locale = negotiate([...chosen, ...navigator.languages], Object.keys(homes), ${JSON.stringify(defaultLocale)});
location.replace(homes[locale] + location.search + location.hash);
`;
  // Hosts cache this folder for good, so its name changes with its content.
  const folder = `${FOLDER}-${createHash('sha1')
    .update(JSON.stringify([script, modules]))
    .digest('hex')
    .slice(0, 12)}`;
  const links = Object.entries(homes).map(([locale, href]) => ({
    locale: escapeHtml(locale),
    href: escapeHtml(href),
  }));
  const html = `<!doctype html>
<html lang="${escapeHtml(defaultLocale)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>…</title>
${Object.keys(modules)
  .map((name) => `<link rel="modulepreload" href="${basePath}/${folder}/${name}">`)
  .join('\n')}
<script type="module" src="${basePath}/${folder}/start.js"></script>
${links.map(({ locale, href }) => `<link rel="alternate" hreflang="${locale}" href="${href}">`).join('\n')}
<noscript><meta http-equiv="refresh" content="0; url=${escapeHtml(homes[defaultLocale]!)}"></noscript>
</html>
`;
  const scripts = Object.entries({ ...modules, 'start.js': script });
  return {
    'index.html': html,
    ...Object.fromEntries(scripts.map(([name, text]) => [`${folder}/${name}`, text])),
  };
}

/** A module of the core, and those that it imports. They need no bundler. */
function modulesOf(name: string): Record<string, string> {
  const text = readFileSync(join(here, '../../../../esm/core/src', name), 'utf8');
  const imported = Array.from(text.matchAll(/from '\.\/(.+)';/g), ([, each]) => modulesOf(each!));
  return Object.assign({ [name]: text }, ...imported);
}
