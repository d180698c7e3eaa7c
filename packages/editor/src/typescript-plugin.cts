/**
 * `ftlkit/editor`, a plugin for TypeScript's language service. On an id, hovering shows the message
 * and the locales that lack it, and going to the definition opens the `.ftl` file.
 */

import type * as TypeScript from 'typescript';
import { createService } from './typescript-service.js';

const plugin: TypeScript.server.PluginModuleFactory = ({ typescript }) => ({
  create: (info) => createService(typescript, info),
});

module.exports = plugin;
