/** Edits to the files of a fresh app. Each gives nothing if the file is not as it expects. */

/** Puts a line after the last import, or else at the top. */
function afterImports(source: string, lines: string): string {
  const last = [...source.matchAll(/^import\s[^;]*?['"];?[ \t]*\r?\n/gm)].at(-1);
  const end = last ? last.index + last[0].length : 0;
  return source.slice(0, end) + lines + source.slice(end);
}

export function wrapNextConfig(source: string, options: string): string | undefined {
  const wrap = (_: string, start: string, name: string): string =>
    `${start}withFluent(${name}, ${options})`;
  const exported = /^(export default |module\.exports = )([\w$]+)(?=;?\s*$)/m;
  if (!exported.test(source)) return undefined;
  const binding = source.includes('module.exports')
    ? "const { withFluent } = require('ftlkit/next/plugin');\n"
    : "import { withFluent } from 'ftlkit/next/plugin';\n";
  return afterImports(source.replace(exported, wrap), binding);
}

export function localizeLayout(source: string): string | undefined {
  const steps: Array<[RegExp, string]> = [
    [/^export default (?:async )?function/m, 'export default async function'],
    [/^( +)return \(\s*<html/m, '$1const { locale, dir } = await getFtl();\n$&'],
    [/(<html\s+)lang="[^"]*"/, '$1lang={locale} dir={dir}'],
    [/(<body[^]*?)\{children\}/, '$1<FluentProvider>{children}</FluentProvider>'],
  ];
  if (/use client|<html[^>]*\sdir=/.test(source) || steps.some(([found]) => !found.test(source))) {
    return undefined;
  }
  const edited = steps.reduce(
    (text, [found, replacement]) => text.replace(found, replacement),
    source,
  );
  return afterImports(
    edited.replace(/LayoutProps<(['"])\/\1>/, 'LayoutProps<$1/[locale]$1>'),
    `import { getFtl } from 'ftlkit/next';
import { FluentProvider } from 'ftlkit/react';

export { generateStaticParams } from 'ftlkit/next';
`,
  );
}

export function addEditorPlugin(tsconfig: string): string | undefined {
  const nextPlugin = /\{\s*"name":\s*"next"\s*\}/;
  return nextPlugin.test(tsconfig)
    ? tsconfig.replace(nextPlugin, '$&, { "name": "ftlkit/editor" }')
    : undefined;
}
