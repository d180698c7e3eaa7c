/** Code that names a route as it stands in `app`, or as the browser shows it. */

import { nameOf, type Source, stringOf } from '../../edit/source.js';
import { sourceFilesOf } from '../app.js';
import { firstSegment, withPrefix } from '../patterns.js';
import { type Check, type Setup, sourceOf, type Step, stepAt } from '../steps.js';

const MENTION = /PageProps|LayoutProps|revalidatePath|location\.pathname|canonical/;

export const routeNames: Check = {
  name: 'renamed routes in types',
  find(setup) {
    const { app, plan } = setup;
    const intercepting = app.routeFiles.filter((file) => file.includes('(...)'));
    return [
      ...sourceFilesOf(app)
        .filter((file) => MENTION.test(plan.read(file)))
        .map((file) => sourceOf(setup, file))
        .flatMap((source) => [
          ...typeSteps(source, setup),
          ...revalidationSteps(source, setup),
          ...locationSteps(source),
          ...canonicalSteps(source, setup),
        ]),
      ...intercepting.map((file) => ({
        file,
        line: 1,
        text: `(...) starts above ${app.segment}. In the folder's name, write (.) or one (..) for each level up to ${app.segment}`,
      })),
    ];
  },
};

/** Whether this is the route of a localized page or layout, less the segment. */
const lacksSegment = (route: string, { app }: Setup): boolean =>
  route === '/' || app.pages.some((page) => firstSegment(page) === firstSegment(route));

function typeSteps(source: Source, setup: Setup): Step[] {
  const { app } = setup;
  if (app.hasSegment && !app.routeFiles.includes(source.file)) return [];
  return source
    .all('TSTypeReference')
    .filter(({ typeName }) => /^(Page|Layout)Props$/.test(nameOf(typeName) ?? ''))
    .flatMap((type) => source.all('Literal', type))
    .flatMap((literal) => {
      const route = stringOf(literal);
      if (!route?.startsWith('/') || firstSegment(route) === app.segment) return [];
      const renamed = source.quote(withPrefix(app.segment, route));
      return stepAt(source, literal, `write ${renamed}`, {
        fix: () => source.replace(literal, renamed),
      });
    });
}

function revalidationSteps(source: Source, setup: Setup): Step[] {
  const isOurs = source
    .all('ImportDeclaration')
    .some(
      ({ source: from, specifiers }) =>
        from.value === 'ftlkit/next' &&
        specifiers.some(({ local }) => local.name === 'revalidatePath'),
    );
  if (isOurs) return [];
  return source.all('CallExpression').flatMap((call) => {
    const [path, type] = call.arguments;
    if (nameOf(call.callee) !== 'revalidatePath' || !path) return [];
    const route = path.type === 'TemplateLiteral' ? path.quasis[0]?.value.raw : stringOf(path);
    const isEverything = route === '/' && (stringOf(type) === 'layout' || !stringOf(path));
    if (!route || isEverything || !lacksSegment(route, setup)) return [];
    return stepAt(
      source,
      call,
      "this path has no locale, so it revalidates nothing. Import revalidatePath from 'ftlkit/next', which renews a route in every locale",
    );
  });
}

const locationSteps = (source: Source): Step[] =>
  source
    .all('MemberExpression')
    .filter((node) => /^((window|document)\.)?location\.pathname$/.test(source.textOf(node)))
    .flatMap((node) =>
      stepAt(
        source,
        node,
        "this path starts with the locale. To compare it, take usePathname() from 'ftlkit/next/navigation'",
      ),
    );

/** Search engines would take every language of the page for a copy of that one URL. */
const canonicalSteps = (source: Source, { app }: Setup): Step[] =>
  source
    .all('Property')
    .filter(
      ({ key, value }) =>
        nameOf(key) === 'canonical' && stringOf(value) && app.routeFiles.includes(source.file),
    )
    .flatMap((node) =>
      stepAt(
        source,
        node,
        "this canonical URL is the same in every language. In generateMetadata, write alternates: await getAlternates(path), from 'ftlkit/next'",
      ),
    );
