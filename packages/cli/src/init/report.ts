import { posixRelative } from '@ftlkit/project';
import { paint, printable } from '../terminal.js';
import type { Outcome } from './set-up.js';
import { KEEP, type Step } from './steps.js';

const START = `Show a message with <Ftl id="hello-world" /> from 'ftlkit/react'. To add a language, add its folder to locales.`;
const OTHER_WAY = `No file was moved, and the URLs are unchanged. The language comes from a cookie or Accept-Language, so pages are rendered per request.
For URLs such as /de/about and static pages, "ftlkit init --move" moves the app under [locale]. Add --dry-run to see how.`;
const HELD_BACK = `The move waits for the steps under "WARNING" and "Needed first". Take them, and run "ftlkit init --move" again.`;

/** What is left to do, the most urgent first. */
export function reportOf({ kind, plan, steps }: Outcome): string {
  const section = (title: string, urgency: Step['urgency']): string[] => {
    const rows = steps
      .filter((step) => step.urgency === urgency)
      .map(
        ({ file, line, text }) =>
          `  ${posixRelative(plan.root, plan.destinationOf(file))}:${line}  ${text}`,
      );
    return rows.length ? [`${title}\n${printable([...new Set(rows)].join('\n'))}`] : [];
  };
  const isHeldBack = kind === 'held-back';
  const warning = `WARNING: private pages ${isHeldBack ? 'would' : 'may'} be open to anyone at their URLs with a locale. See docs/guides/login.md.`;
  return [
    ...section(paint('red', warning), 'guard'),
    ...section('Needed first:', 'first'),
    ...section(isHeldBack ? 'Left for you after the move:' : 'Left for you to do:', undefined),
    steps.length ? `Where a line is right as it is, put the comment // ${KEEP} above it.` : START,
    ...(kind === 'in-place' ? [OTHER_WAY] : []),
    ...(isHeldBack ? [HELD_BACK] : []),
  ].join('\n\n');
}
