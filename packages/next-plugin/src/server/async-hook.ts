export const ASYNC_HOOK =
  "useFtl() is a hook, so it cannot be called in an async function. Use await getFtl() from 'ftlkit/next'.";
