/** Next's links and redirects drop the locale, and its `usePathname` starts with one. */

import { routerFolder } from '@ftlkit/next-plugin';
import { nameOf, type NodeOf, type Source, stringOf } from '../../edit/source.js';
import { type App, isWithin, roleOf } from '../app.js';
import { specifiersIn } from '../../edit/specifiers.js';
import { type Check, sourceOf, type Step, stepAt } from '../steps.js';
import { hasProvider } from './layout.js';

type Declaration = NodeOf<'ImportDeclaration'>;
type Specifier = Declaration['specifiers'][number];

const OURS = 'ftlkit/next/navigation';
const THEIRS = /^next\/(link|navigation)(\.js)?$/;
const REPLACED = /\b(redirect|permanentRedirect|useRouter|usePathname)\b/;
const UNSUPPORTED_PROP = /^(as|legacyBehavior|passHref|shallow|locale)$/;

export const navigation: Check = {
  name: `imported from ${OURS}`,
  find(setup) {
    const { app } = setup;
    const outside = app.imports.reach(entriesOutside(app));
    const isProvided = app.rootLayouts.every((file) => hasProvider(setup, file));
    return [...app.imports.reach(app.routeFiles)].flatMap((file) => {
      const source = sourceOf(setup, file);
      const condition = outside.has(file)
        ? 'this also renders outside the locale, where it would need a <FluentProvider>'
        : isProvided
          ? undefined
          : 'the root layout needs its <FluentProvider> first';
      return importSteps(source, condition);
    });
  },
};

function entriesOutside({ root, folder, files, routeFiles }: App): string[] {
  const pages = routerFolder(root, 'pages');
  return files.filter((file) =>
    isWithin(folder, file)
      ? /^(page|layout|global-error|global-not-found)$/.test(roleOf(file)) &&
        !routeFiles.includes(file)
      : !!pages && isWithin(pages, file),
  );
}

function importSteps(source: Source, condition: string | undefined): Step[] {
  return specifiersIn(source).flatMap((from) => {
    const module = THEIRS.exec(stringOf(from) ?? '')?.[1];
    if (!module) return [];
    const node = source.parentOf(from);
    if (
      node.type !== 'ImportDeclaration' ||
      node.specifiers.some(({ type }) => type.includes('Namespace'))
    ) {
      const isNeeded = module === 'link' || REPLACED.test(source.text);
      return isNeeded
        ? stepAt(source, node, `take Link, redirect, useRouter and usePathname from '${OURS}'`)
        : [];
    }
    const replaced = node.specifiers.filter((item) => ourNameOf(item, module));
    if (!replaced.length || node.importKind === 'type') return [];
    const names = replaced
      .map((item) => [...new Set([ourNameOf(item, module), item.local.name])].join(' as '))
      .join(', ');
    const obstacle =
      condition ?? replaced.map((item) => misfitOf(source, item, module)).find(Boolean);
    return stepAt(
      source,
      node,
      `write import { ${names} } from '${OURS}'${obstacle ? `; ${obstacle}` : ''}`,
      {
        fix: obstacle ? undefined : () => swapImport(source, node, replaced, names),
      },
    );
  });
}

function ourNameOf(item: Specifier, module: string): string | undefined {
  const name = item.type === 'ImportSpecifier' ? (nameOf(item.imported) ?? '') : 'default';
  if (module === 'link') return name === 'default' ? 'Link' : undefined;
  return REPLACED.test(name) ? name : undefined;
}

/** A use of the import that ftlkit's does not take. */
function misfitOf(source: Source, item: Specifier, module: string): string | undefined {
  const { name } = item.local;
  if (ourNameOf(item, module) === 'usePathname' && /\.(push|replace)State\(/.test(source.text))
    return 'it has no locale, so give pushState and replaceState location.pathname';
  if (module !== 'link') {
    const hasType = source
      .all('CallExpression')
      .some((call) => nameOf(call.callee) === name && call.arguments.length > 1);
    return hasType ? `pass ${name}'s second argument as { type }` : undefined;
  }
  const prop = source
    .all('JSXOpeningElement')
    .filter((element) => nameOf(element.name) === name)
    .flatMap(({ attributes }) =>
      attributes.map((each) => ('name' in each && nameOf(each.name)) || ''),
    )
    .find((each) => UNSUPPORTED_PROP.test(each));
  if (prop) return `do without the prop ${prop}`;
  return /\bLinkProps\b/.test(source.text)
    ? `for LinkProps, write ComponentProps<typeof ${name}>`
    : undefined;
}

function swapImport(source: Source, node: Declaration, replaced: Specifier[], names: string): void {
  const kept = node.specifiers.filter((item) => !replaced.includes(item));
  const ours = `import { ${names} } from ${source.quote(OURS)}${source.semicolon}`;
  const theirs = `import { ${kept.map((item) => source.textOf(item)).join(', ')} } from ${source.textOf(node.source)}${source.semicolon}`;
  const comments = source.textOf(node).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
  source.replace(node, [...comments, ...(kept.length ? [theirs] : []), ours].join(source.newline));
}
