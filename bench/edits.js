import { timed } from './harness.js';

/** Milliseconds from writing a file until the open page shows its text. */
export async function timeEdit(page, text, write) {
  // Whatever the last edit set off has time to end.
  await page.waitForTimeout(2000);
  write(text);
  return timed(() =>
    page.waitForFunction((wanted) => document.body.textContent.includes(wanted), text, {
      timeout: 120_000,
    }),
  );
}
