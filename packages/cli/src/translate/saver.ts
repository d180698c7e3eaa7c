/** Saves finished work as a run goes on. */

import { type Finished, Plan, planSave, writePlan } from '@ftlkit/catalog';
import { guarded } from '../edit/guard.js';

/** Saving rewrites whole files. When answers come faster than that, several batches share one save. */
const PAUSE_PER_SAVE = 3;

export class Saver {
  saved = 0;
  readonly overtaken: Finished[] = [];
  #waiting: Finished[] = [];
  #running: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #nextAt = 0;

  constructor(
    readonly root: string,
    /** Runs before each save, to start a ledger where there is none. */
    readonly prepare: (plan: Plan) => void,
    readonly onError: (error: unknown) => void,
  ) {}

  add(finished: Finished[]): void {
    this.#waiting.push(...finished);
    this.#timer ??= setTimeout(
      () => this.flush().catch(this.onError),
      Math.max(0, this.#nextAt - performance.now()),
    );
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = this.#running.then(() =>
      this.#waiting.length ? guarded(this.root, true, () => this.#save()) : undefined,
    );
    return this.#running;
  }

  #save(): void {
    const [started, plan, finished] = [performance.now(), new Plan(this.root), this.#waiting];
    this.#waiting = [];
    this.prepare(plan);
    const overtaken = planSave(plan, finished);
    writePlan(plan);
    this.overtaken.push(...overtaken);
    this.saved += finished.length - overtaken.length;
    this.#nextAt = performance.now() + PAUSE_PER_SAVE * (performance.now() - started);
  }
}
