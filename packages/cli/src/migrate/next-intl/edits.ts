/** The edits to the code of an app that uses next-intl, other than its imports. */

import type { Node } from 'oxc-parser';
import { attributeOf, nameOf, type NodeOf, type Source } from '../../edit/source.js';
import { callsOf, localName, removeImportOf } from '../imports.js';
import type { Migration } from '../migration.js';
import { leaveIfWithoutEqual } from './request.js';

const PLUGIN = 'ftlkit/next/plugin';
const LOCALE_HEADER = 'x-ftlkit-locale';

export function replacePlugin(migration: Migration): boolean {
  let isDone = false;
  migration.edit(/['"]next-intl\/plugin['"]/, 'withFluent', (source) => {
    const specifier = source.all('Literal').find(({ value }) => value === 'next-intl/plugin')!;
    const owner = source.parentOf(specifier);
    const around = source.parentOf(owner);
    const name =
      owner.type === 'ImportDeclaration'
        ? owner.specifiers[0]?.local
        : around.type === 'VariableDeclarator'
          ? around.id
          : undefined;
    const isCalledAtOnce = around.type === 'CallExpression' && around.callee === owner;
    const calls = isCalledAtOnce ? [around] : callsOf(source, nameOf(name));
    if (!calls.length)
      return migration.leave(source, specifier, `export withFluent(config), from '${PLUGIN}'`);
    isDone = true;
    if (isCalledAtOnce)
      return source.replace(around, `require(${source.quote(PLUGIN)}).withFluent`);

    source.replace(specifier, source.quote(PLUGIN));
    source.replace(name!, '{ withFluent }');
    for (const call of calls) {
      const declarator = source.parentOf(call);
      const statement = source.parentOf(declarator);
      const isAlias =
        declarator.type === 'VariableDeclarator' &&
        source.parentOf(statement) === source.program &&
        source.all('VariableDeclarator', statement).length === 1;
      if (!isAlias) source.replace(call, 'withFluent');
      else {
        for (const use of source.otherUsesOf(declarator.id)) source.replace(use, 'withFluent');
        source.removeStatement(statement);
        if (
          /^(\r?\n){2}/.test(source.text.slice(statement.end)) &&
          /\n\r?\n$/.test(source.text.slice(0, statement.start))
        )
          source.edits.remove(
            statement.end + source.newline.length,
            statement.end + 2 * source.newline.length,
          );
      }
    }
  });
  return isDone;
}

/** One that does more than routing keeps its calls, which `compat` answers. */
export function replaceProxy(migration: Migration): void {
  migration.edit(/next-intl\/middleware/, 'createFluentProxy', (source) => {
    const name = localName(source, /^next-intl\/middleware$/, 'default');
    const calls = callsOf(source, name);
    const [call] = calls;
    if (!call || calls.length > 1 || source.parentOf(call).type !== 'ExportDefaultDeclaration') {
      if (calls.length > 1)
        migration.leave(
          source,
          calls[1]!,
          'every such call now has the one routing of fluent.config',
        );
      return;
    }
    const declaration = source
      .all('ImportDeclaration')
      .find((each) => each.source.value === 'next-intl/middleware')!;
    source.replace(
      declaration,
      `import { createFluentProxy } from ${source.quote('ftlkit/next/proxy')}${source.semicolon}`,
    );
    source.replace(call, 'createFluentProxy()');
    for (const used of new Set(source.all('Identifier', call).map((each) => each.name)))
      if (used !== name) removeImportOf(source, used, [call]);
  });
}

/** Apps read the locale that the middleware found from its header, and some set it themselves. */
export function renameHeader(migration: Migration): void {
  const header = /x-next-intl-locale/gi;
  migration.edit(RegExp(header.source, 'i'), 'locale header', (source) => {
    for (const { index, 0: name } of source.text.matchAll(header))
      source.edits.update(index, index + name.length, LOCALE_HEADER);
  });
}

function removeAttribute(source: Source, attribute: Node): void {
  source.edits.remove(source.text.slice(0, attribute.start).trimEnd().length, attribute.end);
}

/** `hasSegment`: then a locale that a provider is given is the URL's. */
export function adaptProviders(migration: Migration, hasSegment: boolean): void {
  migration.edit(/(NextIntlClient|Intl)Provider|getMessages|useMessages/, 'provider', (source) => {
    const names = ['NextIntlClientProvider', 'IntlProvider'].map((name) =>
      localName(source, /^(next|use)-intl$/, name),
    );
    const providers = source
      .all('JSXOpeningElement')
      .filter(({ name }) => nameOf(name) && names.includes(nameOf(name)));
    // Nothing but its provider gives the Pages Router its messages.
    const isPagesRoot = /[\\/]pages[\\/]_app\./.test(source.file);
    const isClient =
      isPagesRoot ||
      /^\s*['"]use client['"]/m.test(source.text) ||
      /\buse(State|Effect)\b/.test(source.text);
    const dropped = dropMessageProps(migration, source, providers);
    let needsLoad = false;
    for (const provider of providers) {
      if (migration.isTest(source)) {
        migration.leave(source, provider, "use <TestFluentProvider locale>, from 'ftlkit/testing'");
        continue;
      }
      for (const each of provider.attributes)
        if (each.type === 'JSXAttribute')
          leaveIfWithoutEqual(migration, source, each, nameOf(each.name));
      const [locale, messages] = [
        attributeOf(provider, 'locale'),
        attributeOf(provider, 'messages'),
      ];
      const isKnownToServer = hasSegment || !!migration.config.request;
      if (locale && !isClient && !(isKnownToServer && isOfRequest(source, locale)))
        migration.leave(
          source,
          locale,
          'on the server this locale is not read: for a part in another language use <FluentProvider locale>, and for the whole app return it from the module that the option "request" names',
        );
      const isOwnState =
        isClient && !hasSegment && !(isKnownToServer && locale && isProp(source, locale));
      if (locale && (isPagesRoot || isOwnState)) {
        source.edits.appendLeft(locale.end, ' load={loadBundle}');
        needsLoad = true;
      }
      if (!messages || dropped.includes(messages)) continue;
      const isPicked = /\bpick\w*\(/.test(source.textOf(messages));
      const privacy = isPicked
        ? '. Any message may now reach a browser, so list the private ones in client.exclude'
        : '';
      migration.leave(
        source,
        messages,
        `messages is not read any more: remove it, and the code that loads them${privacy}`,
      );
    }
    if (needsLoad) source.addImport('loadBundle', 'ftlkit/next/bundles');
  });
}

/** Whether a provider on the server is given the request's locale, and not that of a document or a preview. */
function isOfRequest(source: Source, attribute: NodeOf<'JSXAttribute'>): boolean {
  const names = source.all('Identifier', attribute).map(({ name }) => name);
  if (!names.length || /(^|[\\/])layout\.\w+$/.test(source.file)) return names.length > 0;
  const given = source
    .all('VariableDeclarator')
    .find(({ id }) => source.all('Identifier', id).some(({ name }) => names.includes(name)));
  const code = `${source.textOf(attribute.value!)} ${given?.init ? source.textOf(given.init) : ''}`;
  if (/\b(get|use)Locale\(/.test(code)) return true;
  const segment = /\[(\w+)\]/.exec(source.file)?.[1];
  if (/\bparams\b/.test(code)) return names.includes(segment ?? 'locale');
  return names.length === 1 && isProp(source, attribute);
}

/** Whether its value is a parameter of the component, and so comes from the server. */
function isProp(source: Source, attribute: NodeOf<'JSXAttribute'>): boolean {
  const [name] = source.all('Identifier', attribute);
  let node: Node = attribute;
  while (node !== source.program && !('params' in node)) node = source.parentOf(node);
  const parameters: Node[] = 'params' in node ? (node.params as Node[]) : [];
  return parameters.some((parameter) =>
    source.all('Identifier', parameter).some((each) => each.name === name?.name),
  );
}

/** Messages that are only handed to a provider would go to the browser for nothing. Gives the props that it dealt with. */
function dropMessageProps(migration: Migration, source: Source, providers: Node[]): Node[] {
  const names = [
    localName(source, /^next-intl\/server$/, 'getMessages'),
    localName(source, /^next-intl$/, 'useMessages'),
  ];
  const attributeAround = (node: Node): Node | undefined => {
    const attribute = source.parentOf(source.parentOf(node));
    return attribute.type === 'JSXAttribute' && nameOf(attribute.name) === 'messages'
      ? attribute
      : undefined;
  };
  return names.flatMap((name) => {
    const removed: Node[] = [];
    const props = callsOf(source, name).flatMap((call) => {
      const value = source.parentOf(call).type === 'AwaitExpression' ? source.parentOf(call) : call;
      const declarator = source.parentOf(value);
      const isNamed =
        declarator.type === 'VariableDeclarator' && declarator.id.type === 'Identifier';
      const attributes = (isNamed ? source.otherUsesOf(declarator.id) : [value]).map(
        attributeAround,
      );
      if (!attributes.length || attributes.includes(undefined)) {
        migration.leave(
          source,
          call,
          `${name}() gives texts only, with no plurals, and if they go to a browser, all of them: use t or t.raw for what is needed`,
        );
        return [];
      }
      removed.push(call);
      const statement = source.parentOf(declarator);
      const isOurs = attributes.every((each) => providers.includes(source.parentOf(each!)));
      if (!isOurs || (isNamed && source.all('VariableDeclarator', statement).length > 1))
        source.replace(value, '{}');
      else {
        for (const each of attributes) removeAttribute(source, each!);
        if (isNamed) source.removeStatement(statement);
      }
      return attributes as Node[];
    });
    if (removed.length) removeImportOf(source, name!, removed);
    return props;
  });
}
