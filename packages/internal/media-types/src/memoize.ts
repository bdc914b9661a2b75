const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 512;

/**
 * Remembers what a pure function gave for a string that a client sent. A long key is not kept, and a full cache
 * starts afresh: real traffic has few distinct keys, so that costs less than tracking their use.
 */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    if (key.length <= MAX_KEY_LENGTH) {
      if (results.size === MAX_ENTRIES) results.clear();
      results.set(key, result);
    }
    return result;
  };
}
