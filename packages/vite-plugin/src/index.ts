/** `ftlkit/vite` */

import { ASSEMBLY_RULES, type AssemblyOptions, checkOptions } from '@ftlkit/core/node';
import {
  createProject,
  type FluentConfig,
  listFiles,
  localeFoldersOf,
  readConfig,
  reportOptions,
} from '@ftlkit/project';
import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { Catalog } from './catalog.js';
import { serveEdits } from './edits.js';
import {
  bundleModule,
  indexModule,
  parseId,
  resolveId,
  RUNTIME,
  TESTING,
  testingModule,
} from './modules.js';

/** They go over those of `fluent.config.*`. `functions` and `onError` are props of the provider. */
export interface FluentViteOptions
  extends
    Omit<AssemblyOptions, 'functions' | 'onError'>,
    Pick<FluentConfig, 'assemblies' | 'pseudo' | 'check'> {
  client?: Pick<NonNullable<FluentConfig['client']>, 'exclude'>;
}

/** Serves the `.ftl` files as `virtual:ftlkit`, with a lazy chunk for each locale. */
export default function fluent(options: FluentViteOptions = {}): Plugin {
  const { transform, ...config } = checked(options);
  if (reportOptions(config)) return { name: 'ftlkit' };
  let catalog: Catalog;
  let isHot = false;
  let testsInBrowser = false;
  // A restart sets up the new server before it closes the old one, so each has its own entry.
  const watchers = new Map<ResolvedConfig, () => void>();

  return {
    name: 'ftlkit',
    config: () => ({
      // A second copy, under a linked package say, would have a context of its own.
      resolve: { dedupe: ['ftlkit'] },
      ...bundledAtStart(),
    }),
    // A server's dependencies are bundled only where it asks for that, as edge runtimes do.
    configEnvironment: (_name, { optimizeDeps }) =>
      optimizeDeps?.noDiscovery === false ? bundledAtStart() : undefined,
    configResolved({ root, command, plugins }) {
      testsInBrowser = plugins.some(({ name }) => name.startsWith('vitest:browser'));
      isHot = command === 'serve';
      const project = createProject(root, readConfig(root, config), { isDevelopment: isHot });
      catalog = new Catalog(project, transform);
    },
    configureServer(server) {
      watchers.set(server.config, serveEdits(server, catalog));
    },
    closeBundle() {
      // Vite 5 has no environments, and closes its servers in the order in which they started.
      const closing = this.environment?.getTopLevelConfig() ?? [...watchers.keys()][0];
      watchers.get(closing)?.();
      watchers.delete(closing);
    },
    buildStart() {
      if (isHot) return;
      catalog.compile();
      if (catalog.failure) this.error(catalog.failure.message);
      if (catalog.report) this.warn(catalog.report);
      // For `vite build --watch`.
      for (const folder of localeFoldersOf(catalog.project)) {
        for (const name of ['', ...listFiles(folder)]) this.addWatchFile(folder + name);
      }
    },
    resolveId: {
      order: 'pre',
      handler(specifier, importer, context) {
        // Vite's scan for dependencies has to see the real module.
        const isScan = (context as { scan?: boolean }).scan;
        const isForTest = testsInBrowser && specifier === 'ftlkit/testing' && !isScan;
        return isForTest && importer !== TESTING ? TESTING : resolveId(specifier);
      },
    },
    load(id, context) {
      if (id === TESTING) return testingModule(catalog.assemblies);
      const wanted = parseId(id);
      if (!wanted) return undefined;
      const { assembly, locale } = wanted;
      return locale
        ? bundleModule(
            catalog.bundle(assembly, locale),
            context?.ssr ? catalog.privateMessages(assembly, locale) : {},
          )
        : indexModule(assembly, catalog.assembly(assembly), isHot && !context?.ssr);
    },
  };
}

/** Vite's scan does not look into virtual modules, and what it finds later costs the page a reload. */
const bundledAtStart = (): Pick<UserConfig, 'optimizeDeps'> => ({
  optimizeDeps: { include: [RUNTIME] },
});

function checked(options: FluentViteOptions): FluentViteOptions {
  const misplaced = ['functions', 'onError', 'elems'].find((name) => name in options);
  if (misplaced) {
    throw new TypeError(
      `"${misplaced}" runs in the browser, so it is no option of ftlkit's Vite plugin. Pass it to <FluentProvider>.`,
    );
  }
  checkOptions({ transform: options.transform }, ASSEMBLY_RULES);
  return options;
}
