/** Writes the app's own version of each `ftlkit-*` module, in place of the placeholder that the package ships. */

import { basename } from 'node:path';
import type { Generate } from '../generate/context.js';
import * as messages from '../generate/messages.js';
import * as modules from '../generate/modules.js';
import * as routes from '../generate/routes.js';
import { type LoaderContext, withoutStack } from './context.js';

const MODULES: Record<string, Generate> = {
  'ftlkit-routing': routes.routing,
  'ftlkit-site': routes.site,
  'ftlkit-locales': routes.locales,
  'ftlkit-interceptions': routes.interceptions,
  'ftlkit-root-param': routes.rootParam,
  'ftlkit-setup': modules.setup,
  'ftlkit-request': modules.request,
  'ftlkit-next': modules.next,
  'ftlkit-router': modules.router,
  'ftlkit-rich': modules.rich,
  'ftlkit-scopes': modules.scopes,
  'ftlkit-assemblies': messages.assemblies,
  'ftlkit-server-ids': messages.serverIds,
  'ftlkit-public-bundles': messages.publicBundles,
  'ftlkit-rest': messages.rest,
  'ftlkit-bundle': messages.bundle,
};

/** Otherwise a source map would hold each bundle a second time. */
const NO_MAP = { version: 3, sources: [], names: [], mappings: '' };

export default function generatedLoader(this: LoaderContext): void {
  const name = basename(this.resourcePath, '.js');
  let code: string;
  try {
    code = MODULES[name]!(this, this.getOptions().project);
  } catch (error) {
    throw withoutStack(error);
  }
  this.callback(null, code, name === 'ftlkit-bundle' ? NO_MAP : undefined);
}
