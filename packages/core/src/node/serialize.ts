/** Cuts the bundle that `assembly.serialize()` returns. */

import { type Bundle, RICH_PREFIX } from '../bundle.js';
import { createUntypedFtl, type FtlOptions } from '../ftl.js';
import type { Vars } from '../messages.js';
import { pickMessages, selectIds } from '../select-ids.js';
import { checkOptions, isRecord, LIST, type Rule } from './options.js';

export interface SerializeOptions {
  /** Ids, or patterns such as `error-*`. An id brings its attributes. Default: all. */
  ids?: readonly string[];
  /** `lazy` keeps a tree for each message that needs input; `preformatted` gives strings only. */
  mode?: 'lazy' | 'preformatted';
  /** The variables for all the messages, in `preformatted` mode. */
  vars?: Vars;
}

const RULES: Record<keyof SerializeOptions, Rule> = {
  ids: LIST,
  mode: ["'lazy' or 'preformatted'", (mode) => mode === 'lazy' || mode === 'preformatted'],
  vars: ['an object of variables', (vars) => isRecord(vars)],
};

export function serialize(bundle: Bundle, options: SerializeOptions, settings: FtlOptions): Bundle {
  checkOptions(options, RULES);
  const { ids = ['*'], mode, vars } = options;
  const ftl = createUntypedFtl(bundle, settings);
  // Asking for an id that does not exist reports it.
  for (const id of ids) if (!id.includes('*') && !selectIds(bundle.messages, [id]).length) ftl(id);

  const keys = selectIds(bundle.messages, ids);
  // The copy keeps a caller that changes the bundle from changing the assembly.
  if (mode !== 'preformatted') {
    return structuredClone({ ...bundle, messages: pickMessages(bundle.messages, keys) });
  }
  const quiet = createUntypedFtl(bundle, { ...settings, onError() {} });
  const messages: Record<string, string> = {};
  for (const key of keys) {
    messages[key] = ftl(key, vars);
    if (!/[<&]/.test(messages[key])) continue;
    const escaped = quiet(ftl.has(RICH_PREFIX + key) ? RICH_PREFIX + key : key, vars, {
      hold: escapeMarkup,
    });
    if (escaped !== messages[key]) messages[RICH_PREFIX + key] = escaped;
  }
  return { ...structuredClone({ ...bundle, messages: {} }), messages };
}

const escapeMarkup = (value: unknown): string =>
  String(value).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
