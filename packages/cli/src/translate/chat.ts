/** The OpenAI-compatible chat API. This is the only code in ftlkit that uses the network. */

import { setTimeout as sleep } from 'node:timers/promises';

export interface Reply {
  answer: unknown;
  isCutOff?: boolean;
}

interface Settings {
  url: string;
  model: string;
  key: string | undefined;
  timeoutMs: number;
  signal: AbortSignal;
}

const MAX_TRIES = 6;
const MAX_TIMEOUTS = 2;
const MAX_WAIT_MS = 5 * 60_000;
const MAX_BYTES = 8 << 20;
const TOO_LONG = ['context_length_exceeded', 'exceed_context_size_error'];

interface Body {
  choices?: Array<{ message?: { content?: unknown }; finish_reason?: string }>;
  error?: string | { message?: string; code?: string; type?: string };
  detail?: unknown;
}

export class Chat {
  readonly #endpoint: URL;
  /** After a 429, no request goes out before this time. */
  #resumesAt = 0;
  #hasAnswered = false;

  constructor(readonly settings: Settings) {
    const url = URL.canParse(settings.url) ? new URL(settings.url) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
      throw new Error(
        'The URL has to be like http://localhost:11434/v1, with no password in it. A key goes into FTLKIT_TRANSLATE_KEY.',
      );
    if (/[^!-~]/.test(settings.key ?? ''))
      throw new Error('FTLKIT_TRANSLATE_KEY holds a space or another character that no key has.');
    url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '/chat/completions');
    this.#endpoint = url;
  }

  /** The URL to show in messages. Its query is left out, since that may hold a key. */
  get name(): string {
    return this.#endpoint.origin + this.#endpoint.pathname;
  }

  /** Sends one prompt. It throws for a fault that asking again cannot mend. */
  async ask(prompt: string): Promise<Reply> {
    const { signal, timeoutMs } = this.settings;
    for (let [tries, timeouts] = [1, 0]; ; tries++) {
      while (Date.now() < this.#resumesAt)
        await sleep(this.#resumesAt - Date.now(), undefined, { signal });
      const result = await this.#post(prompt).catch((error: Error) => error);
      signal.throwIfAborted();
      const backOff = 500 * 2 ** (tries - 1);
      if (result instanceof Error) {
        const isTimeout = result.name === 'TimeoutError';
        if (isTimeout && ++timeouts >= MAX_TIMEOUTS)
          throw new Error(
            `${this.name} gave no answer in ${timeoutMs / 1000} seconds, twice. Raise --timeout, or lower --batch-size.`,
          );
        const reason = (result.cause as NodeJS.ErrnoException | undefined)?.code ?? result.message;
        if (!isTimeout && (!this.#hasAnswered || tries >= MAX_TRIES))
          throw new Error(
            `${this.name} cannot be reached: ${reason}. Check the URL, and that the server runs.`,
          );
        await sleep(backOff, undefined, { signal });
        continue;
      }

      this.#hasAnswered = true;
      const { status, retryAfter, body } = result;
      const error = typeof body.error === 'string' ? { message: body.error } : (body.error ?? {});
      const [choice] = Array.isArray(body.choices) ? body.choices : [];
      if (status === 200 && choice?.message)
        return {
          answer: textOf(choice.message.content),
          isCutOff: choice.finish_reason === 'length',
        };
      if (status === 413 || [error.code, error.type].some((each) => TOO_LONG.includes(each!)))
        return { answer: '', isCutOff: true };
      const isPassing =
        (status === 429 && error.code !== 'insufficient_quota') || status === 408 || status >= 500;
      const wait = waitOf(retryAfter) ?? backOff;
      if (!isPassing || tries >= MAX_TRIES || wait > MAX_WAIT_MS) {
        const said = String(error.message ?? (typeof body.detail === 'string' ? body.detail : ''));
        throw new Error(
          `${this.name} answered ${status}${said && `: "${this.#withoutKey(said).slice(0, 300)}"`}. ${this.#cureFor(status)}`,
        );
      }
      this.#resumesAt = Math.max(this.#resumesAt, Date.now() + wait);
    }
  }

  /** A server may quote the key back, whole or in part. */
  #withoutKey(text: string): string {
    const { key } = this.settings;
    if (!key) return text;
    return text
      .replaceAll(key, '[the key]')
      .replace(/\S{8,}/g, (word) =>
        word.includes(key.slice(0, 6)) || word.includes(key.slice(-4)) ? '[the key]' : word,
      );
  }

  #cureFor(status: number): string {
    if (status === 401 || status === 403)
      return `${this.settings.key ? 'Check' : 'Set'} FTLKIT_TRANSLATE_KEY.`;
    if (status >= 300 && status < 400)
      return 'A redirect is not followed, so that the key goes nowhere else. Give the final URL.';
    if (status === 429 || status >= 500)
      return 'Run this again later, and it goes on where it stopped.';
    return `Check the URL, which mostly ends in /v1, and the model "${this.settings.model}".`;
  }

  async #post(prompt: string): Promise<{ status: number; retryAfter: string | null; body: Body }> {
    const { key, model, signal, timeoutMs } = this.settings;
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(new DOMException('', 'TimeoutError')), timeoutMs);
    try {
      const response = await fetch(this.#endpoint, {
        method: 'POST',
        redirect: 'manual',
        headers: {
          'content-type': 'application/json',
          ...(key && { authorization: `Bearer ${key}` }),
        },
        body: JSON.stringify({ model, messages: [{ role: 'user', content: prompt }] }),
        signal: AbortSignal.any([signal, timeout.signal]),
      });
      return {
        status: response.status,
        retryAfter: response.headers.get('retry-after'),
        body: await bodyOf(response),
      };
    } finally {
      clearTimeout(timer);
    }
  }
}

/** What is no JSON, or is too large, counts as empty. */
async function bodyOf(response: Response): Promise<Body> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (response.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += part.length;
    if (size > MAX_BYTES) return {};
    parts.push(part);
  }
  try {
    return JSON.parse(Buffer.concat(parts).toString()) ?? {};
  } catch {
    return {};
  }
}

/** Some servers give the content as a list of parts. */
function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => part?.text ?? '').join('');
  return typeof content === 'string' ? content : '';
}

/** `Retry-After` is a number of seconds, or a date. */
function waitOf(header: string | null): number | undefined {
  const wait = /^[\d.]+$/.test(header ?? '')
    ? Number(header) * 1000
    : Date.parse(header ?? '') - Date.now();
  return Number.isNaN(wait) ? undefined : wait;
}
