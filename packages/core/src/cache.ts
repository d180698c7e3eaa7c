/** Gives the value for a key, and makes it the first time. */
export type Cache<Value> = (key: string, make: () => Value) => Value;

const MAX_ENTRIES = 1000;

/** Keys can come from requests, so a cache that is full starts afresh. */
export function createCache<Value>(): Cache<Value> {
  const entries = new Map<string, Value>();
  return (key, make) => {
    if (!entries.has(key)) {
      if (entries.size > MAX_ENTRIES) entries.clear();
      entries.set(key, make());
    }
    return entries.get(key) as Value;
  };
}
