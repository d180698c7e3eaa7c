// Tells whether a build's output is older than its input.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const GENERATED = /^(node_modules|\.next|.*-env\.d\.ts|.*\.tsbuildinfo)$/;

function lastChange(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const names = readdirSync(path).filter((name) => !GENERATED.test(name));
  return Math.max(stats.mtimeMs, ...names.map((name) => lastChange(join(path, name))));
}

export function isStale(output, inputs) {
  const path = join(root, output);
  if (!existsSync(path)) return true;
  return inputs.some((input) => lastChange(join(root, input)) > statSync(path).mtimeMs);
}
