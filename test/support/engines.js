// The engines behind one interface: (key, vars) => { text, errors }, for one locale's FTL.
import * as reference from '@fluent/bundle';
import { createFtl } from 'ftlkit';
import { FluentBundle } from 'ftlkit/native';
import { loadAssemblySync } from 'ftlkit/node';
import { createBrowserFtl } from './browser-core.js';
import { scratchFolder } from './files.js';

export function formatterEngine(
  sources,
  { locale, useIsolating = false, functions, transform },
  create = createFtl,
) {
  const files = sources.map((source, index) => [`${locale}/${1000 + index}.ftl`, source]);
  const [dir, remove] = scratchFolder(Object.fromEntries(files));
  const app = loadAssemblySync({ dir, defaultLocale: locale, useIsolating, transform });
  remove();
  const bundle = JSON.parse(JSON.stringify(app.serialize(locale)));
  let errors;
  const ftl = create(bundle, { functions, onError: (error) => errors.push(error) });
  const keys = Object.keys(bundle.messages).filter((key) => !key.startsWith('<'));
  return {
    keys,
    problems: app.diagnostics,
    has: (id) => keys.some((key) => key.split('.')[0] === id),
    format(key, vars) {
      errors = [];
      return { text: ftl(key, vars), errors };
    },
  };
}

export function nativeEngine(sources, { locale, useIsolating = false, functions = {}, transform }) {
  const bundle = new FluentBundle([locale]);
  bundle.setUseIsolating(useIsolating);
  bundle.setTransform(transform);
  for (const [name, implementation] of Object.entries(functions))
    bundle.addFunction(name, implementation);
  return {
    problems: sources.flatMap((source) => bundle.addResource(source)),
    has: (id) => bundle.hasMessage(id),
    format(key, vars) {
      const [id, attribute] = key.split('.');
      const message = bundle.getMessage(id);
      const pattern = (attribute ? message?.attributes[attribute] : message?.value) ?? { id: key };
      const errors = [];
      return { text: bundle.formatPattern(pattern, vars, errors), errors };
    },
  };
}

const intlOptions = (named) =>
  Object.fromEntries(
    Object.entries(named).map(([name, { value = named[name] }]) => [
      name,
      { true: true, false: false }[value] ?? value,
    ]),
  );

/** The built-in functions of @fluent/bundle drop `style` and `type`, and read "false" as true. */
const ALL_OPTIONS = {
  NUMBER([argument], named) {
    if (typeof argument === 'string') throw new TypeError('not a number');
    return new reference.FluentNumber(argument.valueOf(), {
      ...argument.opts,
      ...intlOptions(named),
    });
  },
  DATETIME([argument], named) {
    if (typeof argument === 'string') throw new TypeError('not a date');
    return new reference.FluentDateTime(argument.valueOf(), intlOptions(named));
  },
};

export function referenceEngine(sources, { locale, useIsolating = false, functions }) {
  const bundle = new reference.FluentBundle([locale, 'en'], {
    useIsolating,
    functions: { ...functions, ...ALL_OPTIONS },
  });
  for (const source of sources) bundle.addResource(new reference.FluentResource(source));
  return {
    keys: [...bundle._messages.values()].flatMap(({ id, value, attributes }) => [
      ...(value === null ? [] : [id]),
      ...Object.keys(attributes).map((name) => `${id}.${name}`),
    ]),
    format(key, vars) {
      const [id, attribute] = key.split('.');
      const message = bundle.getMessage(id);
      const errors = [];
      const pattern = attribute ? message.attributes[attribute] : message.value;
      return { text: bundle.formatPattern(pattern, vars, errors), errors };
    },
  };
}

export const OUR_ENGINES = {
  formatter: formatterEngine,
  browser: (sources, options) => formatterEngine(sources, options, createBrowserFtl),
  native: nativeEngine,
};
