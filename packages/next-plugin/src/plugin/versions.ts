import { createRequire } from 'node:module';
import { join } from 'node:path';

/** 16.3 brought `next/root-params`. */
const SUPPORTED = {
  next: { label: 'Next.js 16.3 or a later 16', major: 16, minor: 3 },
  react: { label: 'React 19', major: 19, minor: 0 },
};

export function checkVersions(root: string): void {
  const load = createRequire(join(root, 'package.json'));
  for (const [name, { label, ...wanted }] of Object.entries(SUPPORTED)) {
    const { version } = load(`${name}/package.json`) as { version: string };
    const [major, minor = 0] = version.split('.').map(Number);
    if (major !== wanted.major || minor < wanted.minor) {
      throw new Error(
        `ftlkit needs ${label}, and this app has ${name} ${version}. Run: npm install ${name}@${wanted.major}`,
      );
    }
  }
}
