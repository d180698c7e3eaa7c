/**
 * The `ftlkit-*` modules in this folder give only types and defaults: in an app, the plugin's
 * loader replaces each with one that it writes for that app.
 */
export const NO_PLUGIN =
  "ftlkit's plugin has not run. In next.config.ts, export withFluent(config) from 'ftlkit/next/plugin'. In a test, call setTestLocale(locale) from 'ftlkit/testing'.";
