import { exportedIn, PLUGIN, wrapConfig } from '../../edit/next-config.js';
import { type Check, sourceOf, stepAt } from '../steps.js';

export const config: Check = {
  name: 'added withFluent',
  find(setup) {
    const { app, plan, defaultLocale } = setup;
    if (!app.config || app.configFiles.some((file) => plan.read(file).includes(PLUGIN))) return [];
    const source = sourceOf(setup, app.config);
    const exported = exportedIn(source);
    return stepAt(
      source,
      exported ?? source.program,
      `export withFluent(yourConfig, { defaultLocale: '${defaultLocale}', useIsolating: 'auto', routing: { sharedCache: true } }), from '${PLUGIN}'`,
      { urgency: 'first', fix: exported && (() => wrapConfig(source, defaultLocale)) },
    );
  },
};
