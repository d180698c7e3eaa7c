import { createRequire } from 'node:module';
import { join } from 'node:path';

/** 16.3 brought `next/root-params`. */
const SUPPORTED = {
  next: { label: 'Next.js 16.3 or a later 16', major: 16, minor: 3, lastMajor: 16 },
  react: { label: 'React 18.2 or later', major: 18, minor: 2, lastMajor: Infinity },
};

export function checkVersions(root: string): void {
  const load = createRequire(join(root, 'package.json'));
  for (const [name, { label, ...wanted }] of Object.entries(SUPPORTED)) {
    const { version } = load(`${name}/package.json`) as { version: string };
    const [major = 0, minor = 0] = version.split('.').map(Number);
    const isOlder = (major - wanted.major || minor - wanted.minor) < 0;
    if (isOlder || major > wanted.lastMajor) {
      throw new Error(
        `ftlkit needs ${label}, and this app has ${name} ${version}. Run: npm install ${name}@${wanted.major}`,
      );
    }
  }
}
