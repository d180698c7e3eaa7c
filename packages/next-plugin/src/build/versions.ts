import { createRequire } from 'node:module';
import { join } from 'node:path';

export type Version = [major: number, minor: number];

const SUPPORTED: Record<string, { label: string; oldest: Version; lastKnown: number }> = {
  next: { label: 'Next.js', oldest: [15, 5], lastKnown: 16 },
  react: { label: 'React', oldest: [18, 2], lastKnown: 19 },
};

/** Nothing, if the package is not installed. */
export function installedVersion(name: string, root: string): string | undefined {
  try {
    return (
      createRequire(join(root, 'package.json'))(`${name}/package.json`) as { version: string }
    ).version;
  } catch {
    return undefined;
  }
}

/** One that is not known, or is one of React's experiments, counts as the newest. */
export function isAtLeast(version: string | undefined, [major, minor]: Version): boolean {
  const [hasMajor = 0, hasMinor = 0] = version?.split('.').map(Number) ?? [];
  return !hasMajor || (hasMajor - major || hasMinor - minor) >= 0;
}

/** Throws for one that is too old, and gives a warning for each that is newer than ftlkit knows. `declared` counts for what is not installed. */
export function checkVersions(root: string, declared: Record<string, string> = {}): string[] {
  return Object.entries(SUPPORTED).flatMap(([name, { label, oldest, lastKnown }]) => {
    const version =
      installedVersion(name, root) ?? /^~?(\d+\.\d+.*)/.exec(declared[name] ?? '')?.[1];
    if (!isAtLeast(version, oldest)) {
      throw new Error(
        `ftlkit needs ${label} ${oldest.join('.')} or later, and this app has ${name} ${version}. Run: npm install ${name}@${oldest[0]}`,
      );
    }
    return parseInt(version ?? '') > lastKnown
      ? `${name} ${version} is newer than this ftlkit knows. If something fails, update ftlkit.`
      : [];
  });
}

export const proxyName = (root: string): string =>
  isAtLeast(installedVersion('next', root), [16, 0]) ? 'proxy' : 'middleware';
