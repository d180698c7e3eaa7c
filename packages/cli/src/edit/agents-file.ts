import { join } from 'node:path';
import { changedIn, type Plan } from '@ftlkit/catalog';

const NOTE = `## Localization

This app uses ftlkit. Before you change its messages or its locale routing, read \`node_modules/ftlkit/AGENTS.md\`.
`;

/** Only in an app that has such a file. One with uncommitted work is no reason to stop, and is left alone. */
export function pointAssistantsToDocs(plan: Plan): void {
  const file = join(plan.root, 'AGENTS.md');
  if (!plan.has(file) || plan.read(file).includes('ftlkit') || changedIn(plan.root, [file]).length)
    return;
  plan.append(file, NOTE, "a pointer to ftlkit's docs");
}
