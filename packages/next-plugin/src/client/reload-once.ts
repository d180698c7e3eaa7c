/** After a deploy, the file that an open tab asks for may be gone. The new page names the new one. */

/** Whether the server has said that it no longer has the file, or the Server Action in its place. */
export const isGone = (error: unknown): boolean =>
  [403, 404, 410].includes(Object(error).status) ||
  Object(error).name === 'UnrecognizedActionError';

/** A file that is still missing in the new page is only tried again, so the page cannot loop. */
export function reloadOnce(file: string): void {
  try {
    const key = `ftlkit ${file}`;
    if (sessionStorage.getItem(key)) return;
    sessionStorage.setItem(key, 'reloaded');
    location.reload();
  } catch {
    // Without storage, nothing would stop a loop.
  }
}
