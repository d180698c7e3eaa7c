import {
  findWork,
  hasLedger,
  Ledger,
  openLedgers,
  type Plan,
  Prompter,
  realLocales,
  type Work,
} from '@ftlkit/catalog';
import { describeLocale, findLocale, normalizeLocale } from '@ftlkit/core';
import { placeOf } from '@ftlkit/core/node';
import type { Compiled, TranslateOptions } from '@ftlkit/project';
import { type Command, type Flags, listFlag, numberFlag } from '../command.js';
import { openProject, PROJECT_FLAGS } from '../open-project.js';
import { count, oneLine, showProgress } from '../terminal.js';
import { askerFor } from './ask.js';
import { batchesOf, type Failure, type Runner, stagesOf, translateLocale } from './run.js';
import { Saver } from './saver.js';

const INTERRUPTED = 130;

export const translate: Command = {
  summary:
    'Has a model fill in what is missing or stale, and checks each answer before it is written.',
  flags: {
    locale: { value: 'NAME,…', help: 'Default: all. It may be a language that has no folder yet' },
    url: { value: 'URL', help: 'An OpenAI-compatible API. Default: the option translate.url' },
    model: { value: 'NAME', help: 'Default: the option translate.model' },
    'replace-stale': { help: 'Also replace stale translations that a person wrote' },
    'include-private': { help: 'Also send what client.exclude matches' },
    'batch-size': { value: 'N', help: 'Entries in one request. Default: 20' },
    concurrency: { value: 'N', help: 'Requests at a time. Default: 4' },
    timeout: { value: 'SECONDS', help: 'For one request. Default: 120' },
    'dry-run': { help: 'Send nothing, and say how much would be sent' },
    ...PROJECT_FLAGS,
  },
  notes:
    'The key comes from FTLKIT_TRANSLATE_KEY. It exits with 1 if an entry could not be translated.',
  async run(flags) {
    const {
      project,
      compiled,
      config: { translate: options = {} },
    } = await openProject(flags);
    const [batchSize, concurrency] = [
      numberFlag(flags, 'batch-size', 20),
      numberFlag(flags, 'concurrency', 4),
    ].map(Math.ceil) as [number, number];
    const locales = targetsOf(flags, compiled);
    const ledgers = openLedgers(project, compiled, { starts: true, onProgress: showProgress });
    const wishes = {
      locales,
      replacesPersons: !!flags['replace-stale'],
      sendsPrivate: !!flags['include-private'],
    };
    const works = Object.entries(compiled).flatMap(([name, assembly]) =>
      locales
        .filter((locale) => locale !== assembly.defaultLocale)
        .map((locale) => findWork(project, name, assembly, ledgers.get(name)!, locale, wishes)),
    );
    showProgress();
    const prompterFor = (work: Work): Prompter =>
      new Prompter(work, instructionsFor(work.locale, options));
    if (flags['dry-run']) {
      const prompts = works.flatMap((work) => {
        const prompter = prompterFor(work);
        return stagesOf(work)
          .flatMap((stage) => batchesOf(stage, batchSize))
          .map((batch) => prompter.promptFor(batch, new Map()));
      });
      for (const { locale, tasks } of works)
        if (tasks.length) console.log(`  ${locale}  ${entries(tasks.length)}`);
      console.log(
        `Nothing was sent. It would send ${count(prompts.length, 'request')}, with ${count(prompts.join('').length, 'character')} in all.`,
      );
      printSkipped(works);
      return 0;
    }

    const stop = new AbortController();
    const failures: Failure[] = [];
    const total = works.reduce((sum, { tasks }) => sum + tasks.length, 0);
    let done = 0;
    const advance = (by: number): void => {
      done += by;
      const filled = Math.floor((25 * done) / total);
      showProgress(`${'█'.repeat(filled)}${'░'.repeat(25 - filled)} ${done}/${total}`);
    };
    const startLedgers = (plan: Plan): void => {
      if (!hasLedger(plan))
        for (const [name, { entries: own, translations }] of ledgers)
          new Ledger(plan, name, own, { roots: [] }).save(translations);
    };
    const saver = new Saver(project.root, startLedgers, (error) => stop.abort(error));
    const runner: Runner = {
      ask: askerFor(flags, options, stop.signal),
      batchSize,
      concurrency,
      signal: stop.signal,
      onFinished(finished) {
        saver.add(finished);
        advance(finished.length);
      },
      onFailed(failure) {
        failures.push(failure);
        advance(1);
      },
    };
    const interrupt = (): void => stop.abort(INTERRUPTED);
    process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
    try {
      if (total) advance(0);
      for (const work of works) await translateLocale(work, prompterFor(work), runner);
    } catch (error) {
      stop.abort(error);
    }
    await saver.flush().finally(() => showProgress());

    for (const {
      work,
      task: { source },
      problem,
    } of failures)
      console.log(
        oneLine(
          `${placeOf(source, process.cwd())}: "${source.id}" is not translated into ${work.locale}. ${problem}`,
        ),
      );
    if (saver.overtaken.length)
      console.log(`Left ${entries(saver.overtaken.length)} that someone edited while this ran.`);
    if (saver.saved || !stop.signal.aborted)
      console.log(
        `Wrote ${count(saver.saved, 'translation')}${failures.length ? `, and refused ${failures.length}` : ''}.${saver.saved ? ' "ftlkit check --on unreviewed-translation" lists what a machine wrote.' : ''}`,
      );
    if (stop.signal.reason === INTERRUPTED) {
      console.log('Stopped. A second run goes on from here.');
      // The user's own `run` may still be waiting for its model.
      process.exit(INTERRUPTED);
    }
    stop.signal.throwIfAborted();
    printSkipped(works);
    return failures.length ? 1 : 0;
  },
};

const entries = (amount: number): string =>
  `${amount.toLocaleString('en')} ${amount === 1 ? 'entry' : 'entries'}`;

function targetsOf(flags: Flags, compiled: Compiled): string[] {
  const main = compiled['default']!;
  const known = realLocales(main).filter((name) => describeLocale(name));
  const named = listFlag(flags, 'locale').map((name) => {
    const language = describeLocale(name)?.language;
    const isLanguage =
      language && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language);
    const locale = findLocale(name, known) ?? (isLanguage && normalizeLocale(name));
    if (locale) return locale;
    throw new Error(`--locale takes a language tag such as pt-BR, and "${name}" is none.`);
  });
  const targets = [...new Set(named.length ? named : known)].filter(
    (name) => name !== main.defaultLocale,
  );
  if (!targets.length)
    throw new Error('Name a language to translate into: ftlkit translate --locale de');
  return targets.toSorted();
}

/** A regional locale also gets the instructions for its language. */
function instructionsFor(locale: string, { instructions = {} }: TranslateOptions): string[] {
  if (typeof instructions === 'string') return [instructions];
  const applies = (name: string): boolean =>
    name === '*' || `${locale}-`.startsWith(`${normalizeLocale(name)}-`);
  return Object.entries(instructions)
    .filter(([name]) => applies(name))
    .map(([, text]) => text);
}

function printSkipped(works: Work[]): void {
  const reasons = {
    byPerson: 'stale, and written by a person. --replace-stale replaces them',
    private: 'in client.exclude. --include-private sends them',
    broken: 'with an error, which "ftlkit check" shows',
  };
  for (const [kind, reason] of Object.entries(reasons)) {
    const amount = works.reduce(
      (sum, { skipped }) => sum + skipped[kind as keyof typeof reasons],
      0,
    );
    if (amount) console.log(`Skipped ${entries(amount)}: ${reason}.`);
  }
}
