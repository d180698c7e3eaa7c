/** Sends a locale's work out in batches, and asks again for what fails. */

import {
  type Correction,
  type Finished,
  type Prompter,
  readAnswer,
  type Task,
  vet,
  type Work,
} from '@ftlkit/catalog';
import type { Reply } from './chat.js';

export interface Failure {
  work: Work;
  task: Task;
  problem: string;
}

export interface Runner {
  ask(prompt: string, work: Work, tasks: Task[]): Promise<Reply>;
  batchSize: number;
  concurrency: number;
  signal: AbortSignal;
  onFinished(finished: Finished[]): void;
  onFailed(failure: Failure): void;
}

const MAX_ASKS = 3;
const BATCH_CHARACTERS = 6000;

export function batchesOf(tasks: Task[], size: number): Task[][] {
  const batches: Task[][] = [];
  let characters = Infinity;
  for (const task of tasks) {
    characters += task.source.source.length;
    if (characters > BATCH_CHARACTERS || batches.at(-1)!.length >= size) {
      batches.push([]);
      characters = task.source.source.length;
    }
    batches.at(-1)!.push(task);
  }
  return batches;
}

/** The terms come first, so that the messages can be given their translations. */
export const stagesOf = ({ tasks }: Work): Task[][] =>
  [true, false].map((isTerm) => tasks.filter(({ source }) => source.id.startsWith('-') === isTerm));

export async function translateLocale(
  work: Work,
  prompter: Prompter,
  runner: Runner,
): Promise<void> {
  const corrections = new Map<Task, Correction>();

  async function send(tasks: Task[], asks = 1): Promise<void> {
    runner.signal.throwIfAborted();
    const { answer, isCutOff } = await runner.ask(
      prompter.promptFor(tasks, corrections),
      work,
      tasks,
    );
    const answers = readAnswer(answer, isCutOff);
    const [finished, failed]: [Finished[], Task[]] = [[], []];
    for (const [task, result] of vet(work, tasks, answers)) {
      const { id } = task.source;
      if (typeof result !== 'string') {
        finished.push({ work, task, entry: result });
        work.translations.set(id, result);
        prompter.learn(id);
        continue;
      }
      const problem =
        isCutOff && !answers.has(id) ? 'The answer was cut off before its end.' : result;
      corrections.set(task, { answer: answers.get(id), problem });
      if (asks < MAX_ASKS) failed.push(task);
      else runner.onFailed({ work, task, problem });
    }
    runner.onFinished(finished);
    const fitting = answers.size || Math.ceil(tasks.length / 5);
    for (const batch of batchesOf(failed, isCutOff ? fitting : runner.batchSize))
      await send(batch, asks + 1);
  }

  let hasStarted = false;
  for (const stage of stagesOf(work)) {
    const queue = batchesOf(stage, runner.batchSize);
    // The first goes out alone, so that a wrong key or model costs one request.
    if (!hasStarted && queue.length) await send(queue.shift()!);
    hasStarted ||= stage.length > 0;
    const worker = async (): Promise<void> => {
      while (queue.length) await send(queue.shift()!);
    };
    await Promise.all(Array.from({ length: runner.concurrency }, worker));
  }
}
