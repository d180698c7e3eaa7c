/** Asks the model that the user has chosen: a chat API, or a function of their own. */

import { setTimeout as sleep } from 'node:timers/promises';
import type { TranslateOptions } from '@ftlkit/project';
import { type Flags, numberFlag, textFlag } from '../command.js';
import { Chat } from './chat.js';
import type { Runner } from './run.js';

export function askerFor(
  flags: Flags,
  options: TranslateOptions,
  signal: AbortSignal,
): Runner['ask'] {
  const [url, model] = [
    textFlag(flags, 'url') ?? options.url,
    textFlag(flags, 'model') ?? options.model,
  ];
  const timeoutMs = 1000 * numberFlag(flags, 'timeout', 120);
  if (options.run && !flags['url']) return askerOfOwn(options.run, timeoutMs, signal);
  if (!url || !model)
    throw new Error(
      'Say which model translates: give --url and --model, or set translate.url and translate.model, or translate.run, in fluent.config.',
    );
  const chat = new Chat({
    url,
    model,
    key: process.env['FTLKIT_TRANSLATE_KEY']?.trim(),
    timeoutMs,
    signal,
  });
  return (prompt) => chat.ask(prompt);
}

function askerOfOwn(
  run: NonNullable<TranslateOptions['run']>,
  timeoutMs: number,
  signal: AbortSignal,
): Runner['ask'] {
  return async (prompt, { locale }, tasks) => {
    const entries = Object.fromEntries(tasks.map(({ source }) => [source.id, source.source]));
    const answered = new AbortController();
    const timeOut = sleep(timeoutMs, undefined, {
      signal: AbortSignal.any([signal, answered.signal]),
    }).then(() => {
      throw new Error(`It gave no answer in ${timeoutMs / 1000} seconds. Raise --timeout.`);
    });
    try {
      return {
        answer: await Promise.race([timeOut, (async () => run({ prompt, locale, entries }))()]),
      };
    } catch (cause) {
      throw new Error(`translate.run failed: ${(cause as Error)?.message ?? cause}`, { cause });
    } finally {
      answered.abort();
    }
  };
}
