// Interrupts a command at each step of its write in turn.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ftlkit } from './command.js';
import { repository, scratchFolder } from './files.js';

/** Every file and folder, with its content. */
export const contentsOf = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((name) => !/^\.git(\/|\\|$)/.test(name))
      .map((name) => [
        name,
        statSync(join(root, name)).isFile() ? readFileSync(join(root, name), 'latin1') : null,
      ]),
  );

export const onFaultyDisk = (folder, args, step, fault) =>
  ftlkit(folder, args, {
    NODE_OPTIONS: `--require ${JSON.stringify(join(repository, 'test/support/faulty-disk.cjs'))}`,
    FAULTY_DISK: JSON.stringify({ folder, step, fault }),
  });

function inCopyOf(app, work) {
  const [folder, remove] = scratchFolder();
  try {
    cpSync(app, folder, { recursive: true });
    return work(folder);
  } finally {
    remove();
  }
}

/**
 * Asserts that the app ends as it was or as a whole run leaves it, and that ftlkit says which.
 * `fault` is `ENOSPC` or a signal. Returns the outcome of each step.
 */
export function interruptEachStep(app, args, fault) {
  const before = contentsOf(app);
  const after = inCopyOf(app, (folder) => {
    const { status, stderr } = ftlkit(folder, args);
    assert.equal(status, 0, stderr);
    return contentsOf(folder);
  });
  assert.notDeepEqual(after, before);

  const outcomeAt = (step) => (folder) => {
    const { status, stderr } = onFaultyDisk(folder, args, step, fault);
    if (!stderr.includes('The disk acts up')) return undefined;
    if (status === 2) assert.deepEqual(contentsOf(folder), before, stderr);
    const said = stderr + ftlkit(folder, ['stats']).stderr;
    const isDone = status === 0 || said.includes('now finished');
    if (!isDone) assert.match(said, /Nothing was changed|now undone/);
    assert.deepEqual(contentsOf(folder), isDone ? after : before, `Step ${step}: ${said}`);
    return isDone ? 'finished' : 'undone';
  };
  const outcomes = [];
  for (let outcome; (outcome = inCopyOf(app, outcomeAt(outcomes.length + 1)));)
    outcomes.push(outcome);
  return outcomes;
}
