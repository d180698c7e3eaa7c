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

const MAX_RECENT = 16;

/** For options that are written in place. Comparing them with the last few is quicker than making a key. */
export function keepingRecent<Options extends object, Value>(
  make: (options: Options) => Value,
): (options: Options) => Value {
  const recent: Array<{ fields: Array<[string, unknown]>; value: Value }> = [];
  return (options) => {
    const size = Object.keys(options).length;
    for (const entry of recent) {
      const isSame =
        entry.fields.length === size &&
        entry.fields.every(
          (field) => options[field[0] as keyof Options] === field[1] && field[0] in options,
        );
      if (isSame) return entry.value;
    }
    const value = make(options);
    if (recent.unshift({ fields: Object.entries(options), value }) > MAX_RECENT) recent.pop();
    return value;
  };
}
