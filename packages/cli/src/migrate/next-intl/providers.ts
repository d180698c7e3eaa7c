/** The edits to an app's providers, and to the messages that it hands them. */

import type { Node } from 'oxc-parser';
import { branchesOf } from '@ftlkit/project';
import { attributeOf, directiveOf, nameOf, type NodeOf, type Source } from '../../edit/source.js';
import { removeImportOf } from '../imports.js';
import type { Migration } from '../migration.js';
import { settleOption } from './request.js';

export const PROVIDER = /^next-intl (NextIntlClient|Intl)Provider$/;

function removeAttribute(source: Source, attribute: Node): void {
  source.edits.remove(source.text.slice(0, attribute.start).trimEnd().length, attribute.end);
}

/** `hasSegment`: then a locale that a provider is given is the URL's. */
export function adaptProviders(migration: Migration, hasSegment: boolean): void {
  migration.edit(/(NextIntlClient|Intl)Provider|getMessages|useMessages/, 'provider', (source) => {
    if (!migration.uses.some(({ file }) => file === source.file) && migration.isResumed) return;
    const providers = source
      .all('JSXOpeningElement')
      .filter(({ name }) => PROVIDER.test(migration.exportOf(name, source)));
    // Nothing but its provider gives the Pages Router its messages.
    const isPagesRoot = /[\\/]pages[\\/]_app\./.test(source.file);
    const isClient =
      isPagesRoot ||
      source.program.body.some((node) => directiveOf(node) === 'use client') ||
      migration.callsTo(source, /^react (default\.)?use(State|Reducer|Effect)$/).length > 0;
    const dropped = dropMessageProps(migration, source, providers);
    let needsLoad = false;
    for (const provider of providers) {
      if (migration.isTest(source)) {
        migration.leave(source, provider, "use <TestFluentProvider locale>, from 'ftlkit/testing'");
        continue;
      }
      for (const each of provider.attributes)
        settleOption(
          migration,
          source,
          each,
          each.type === 'JSXAttribute' ? nameOf(each.name) : undefined,
        );
      const [locale, messages] = [
        attributeOf(provider, 'locale'),
        attributeOf(provider, 'messages'),
      ];
      const isKnownToServer = hasSegment || !!migration.config.request;
      const isOfRequest =
        isKnownToServer && !!locale?.value && comesFromRequest(locale.value, [], source, migration);
      if (locale && !isClient && !isOfRequest)
        migration.leave(
          source,
          locale,
          'on the server this locale is not read: for a part in another language use <FluentProvider locale>, and for the whole app return it from the module that the option "request" names',
        );
      if (locale && (isPagesRoot || (isClient && !isOfRequest))) {
        source.edits.appendLeft(locale.end, ' load={loadBundle}');
        needsLoad = true;
      }
      if (!messages || dropped.includes(messages)) continue;
      migration.leave(
        source,
        messages,
        'messages is not read any more: remove it, and the code that loads them. If that kept some off the browser, list those in client.exclude',
      );
    }
    if (needsLoad) source.addImport('loadBundle', 'ftlkit/next/bundles');
  });
}

/**
 * Whether a locale is the request's, and not state in the browser or that of a document. A prop
 * counts, and the provider reports it at run time if it turns out to be another locale.
 */
function comesFromRequest(
  value: Node,
  path: string[],
  source: Source,
  migration: Migration,
): boolean {
  const follow = (node: Node, steps = path): boolean =>
    path.length < 10 && comesFromRequest(node, steps, source, migration);
  const isSegment = (steps: string[]): boolean =>
    steps.at(-1) === (/\[(\w+)\]/.exec(source.file)?.[1] ?? 'locale');
  const branches = branchesOf(value).filter(
    (node) => typeof migration.constantOf(node, source) !== 'string',
  );
  return (
    branches.length > 0 &&
    branches.every((node) => {
      if (node.type === 'AwaitExpression') return follow(node.argument);
      if (node.type === 'MemberExpression')
        return follow(node.object, [nameOf(node.property) ?? '', ...path]);
      if (node.type === 'CallExpression') {
        const called = migration.exportOf(node.callee, source);
        if (/^react (default\.)?use$/.test(called)) return follow(node.arguments[0]!);
        return called === 'next/navigation useParams'
          ? isSegment(path)
          : /^next\/root-params |^next-intl\S* (get|use)Locale$/.test(called);
      }
      const binding =
        node.type === 'Identifier' && source.module.findBinding(node.name, node.start);
      if (!binding || binding.origin?.type === 'Import' || binding.origin === value) return false;
      const steps = [...binding.path, ...path];
      if (binding.origin) return follow(binding.origin, steps);
      return 'params' in binding.scope && (!steps.includes('params') || isSegment(steps));
    })
  );
}

/** Messages that are only handed to a provider would go to the browser for nothing. Gives the props that it dealt with. */
function dropMessageProps(migration: Migration, source: Source, providers: Node[]): Node[] {
  const attributeAround = (node: Node): Node | undefined => {
    const attribute = source.parentOf(source.parentOf(node));
    return attribute.type === 'JSXAttribute' && nameOf(attribute.name) === 'messages'
      ? attribute
      : undefined;
  };
  return ['getMessages', 'useMessages'].flatMap((name) => {
    const removed: Array<NodeOf<'CallExpression'>> = [];
    const props = migration.callsTo(source, RegExp(`^next-intl\\S* ${name}$`)).flatMap((call) => {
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
    if (removed.length) removeImportOf(source, source.textOf(removed[0]!.callee), removed);
    return props;
  });
}
