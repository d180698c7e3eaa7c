/** Gives each root layout the language, the direction and the provider. */

import type { Node } from 'oxc-parser';
import {
  attributeOf,
  directiveOf,
  nameOf,
  type NodeOf,
  type Source,
  stringOf,
} from '../../edit/source.js';
import { hasSetting, isExported, isWithin, segmentsOf } from '../app.js';
import { type Check, type Setup, sourceOf, type Step, stepAt } from '../steps.js';

type Element = NodeOf<'JSXElement'>;

export const layout: Check = {
  name: 'added getFtl and FluentProvider',
  find: (setup) =>
    setup.app.rootLayouts.flatMap((file) => {
      const source = sourceOf(setup, file);
      if (hasProvider(setup, file)) return [];
      const at = elementIn(source, 'html') ?? source.program;
      const obstacle = setup.isSegmented ? undefined : obstacleToRequests(setup);
      if (obstacle) return stepAt(source, at, `${obstacle}. Run "ftlkit init --move"`);
      return stepAt(
        source,
        at,
        "in a Server Component, write const { locale, dir } = await getFtl(), from 'ftlkit/next', and <html lang={locale} dir={dir}>, and put <FluentProvider>, from 'ftlkit/react', around all that is in <body>",
        { fix: partsOf(source) && (() => localizeLayout(source)) },
      );
    }),
};

export const staticParams: Check = {
  name: 'added generateStaticParams',
  find: (setup) => setup.app.rootLayouts.flatMap((file) => staticParamsStep(setup, file)),
};

function staticParamsStep(setup: Setup, file: string): Step[] {
  const { app } = setup;
  const source = sourceOf(setup, file);
  if (app.hasSegment && !app.routeFiles.includes(file))
    return stepAt(
      source,
      source.program,
      `move this layout into ${app.segment}, or its pages are rendered per request`,
    );
  if (source.text.includes('generateStaticParams')) return [];
  const statement = `export { generateStaticParams } from ${source.quote('ftlkit/next')}`;
  const isSafe =
    !isClient(source) && segmentsOf(app.folder, file).every((name) => !name.startsWith('['));
  return stepAt(source, source.program, `to keep the pages static, write ${statement}`, {
    fix: isSafe ? () => source.addStatement(source.newline + statement) : undefined,
  });
}

export const hasProvider = ({ app, plan }: Setup, file: string): boolean =>
  [...app.imports.reach([file])].some((each) => plan.read(each).includes('<FluentProvider'));

/** Without a segment the locale comes from the request, which some apps' layouts may not read. */
function obstacleToRequests({ app, plan }: Setup): string | undefined {
  if (isExported(app)) return 'a static export has no request to take the language from';
  if (hasSetting(app, 'cacheComponents'))
    return 'with cacheComponents, a root layout cannot take the language from the request';
  const isStrict = app.routeFiles.some(
    (file) => isWithin(app.folder, file) && /\bdynamic\s*=\s*.error\b/.test(plan.read(file)),
  );
  return isStrict
    ? "a route has dynamic = 'error', so it cannot take the language from the request"
    : undefined;
}

const isClient = ({ program }: Source): boolean =>
  program.body.some((node) => directiveOf(node) === 'use client');

function elementIn(source: Source, name: string): Element | undefined {
  const found = source
    .all('JSXElement')
    .filter((node) => nameOf(node.openingElement.name) === name);
  return found.length === 1 ? found[0] : undefined;
}

/** The language that the layout declares. */
export function languageOf(source: Source): string | undefined {
  const html = elementIn(source, 'html');
  return html && stringOf(attributeOf(html.openingElement, 'lang')?.value);
}

interface Parts {
  component: Node & { async: boolean };
  /** The component's statement that holds `<html>`. */
  statement: Node;
  html: Element;
  /** What goes inside the provider. */
  content: Node[];
}

/** Nothing, unless the layout is a Server Component that can become async and owns its `<html>`. */
function partsOf(source: Source): Parts | undefined {
  const [html, body] = [elementIn(source, 'html'), elementIn(source, 'body')];
  if (!html || !body || isClient(source) || source.text.includes('getFtl')) return undefined;
  const isComputed = (name: string): boolean => {
    const attribute = attributeOf(html.openingElement, name);
    return !!attribute && stringOf(attribute.value) === undefined;
  };
  if (isComputed('lang') || isComputed('dir')) return undefined;

  const statement = source.parentOf(html);
  const component = source.parentOf(source.parentOf(statement));
  if (statement.type !== 'ReturnStatement' || !('async' in component)) return undefined;
  const callsHook = source
    .all('CallExpression', component)
    .some(({ callee }) => /(^|\.)use([A-Z]|$)/.test(source.textOf(callee)));
  const isTyped = 'returnType' in component && component.returnType && !component.async;
  if (callsHook || isTyped || !isDefaultExport(source, component)) return undefined;

  // A component around <body> may hold links too.
  const wrapper = html.children.find((node) => node.start < body.start && node.end > body.end);
  const content = wrapper ? [wrapper] : body.children.filter((node) => source.textOf(node).trim());
  return content.length ? { component, statement, html, content } : undefined;
}

function isDefaultExport(source: Source, component: Node): boolean {
  const exported = source.all('ExportDefaultDeclaration')[0]?.declaration;
  const parent = source.parentOf(component);
  const declared = parent.type === 'VariableDeclarator' ? parent : component;
  const name = 'id' in declared ? nameOf(declared.id) : undefined;
  return exported === component || (!!name && nameOf(exported) === name);
}

export function localizeLayout(source: Source): void {
  const parts = partsOf(source);
  if (!parts) return;
  const { component, statement, html, content } = parts;
  const isTaken = source.all('Identifier').some(({ name }) => name === 'locale' || name === 'dir');
  const [binding, owner] = isTaken ? ['language', 'language.'] : ['{ locale, dir }', ''];

  source.addImport('getFtl', 'ftlkit/next');
  source.addImport('FluentProvider', 'ftlkit/react');
  if (!component.async) source.edits.prependRight(component.start, 'async ');
  source.edits.prependRight(
    statement.start,
    `const ${binding} = await getFtl()${source.semicolon}${source.newline}${source.indentOf(statement)}`,
  );

  const [lang, dir] = ['lang', 'dir'].map((name) => attributeOf(html.openingElement, name));
  const [langText, dirText] = [`lang={${owner}locale}`, `dir={${owner}dir}`];
  if (dir) source.replace(dir, dirText);
  const added = dir ? langText : `${langText} ${dirText}`;
  if (lang) source.replace(lang, added);
  else source.edits.appendLeft(html.openingElement.name.end, ` ${added}`);

  source.edits
    .prependRight(content[0]!.start, '<FluentProvider>')
    .appendLeft(content.at(-1)!.end, '</FluentProvider>');
}
