// Builds what is missing or out of date.
import { buildAddon } from './steps/addon.js';
import { buildTypeScript } from './steps/typescript.js';

buildAddon();
buildTypeScript();
