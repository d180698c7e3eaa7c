const LAST_REPORT = Symbol.for('ftlkit.last-report');

/** `next dev` evaluates a module once per route and again after each edit; a report is logged once. */
export function warnIfNew(report: string): void {
  const state = globalThis as Record<symbol, string | undefined>;
  if (report && report !== state[LAST_REPORT]) console.warn(report);
  state[LAST_REPORT] = report;
}
