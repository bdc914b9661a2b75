/** The highest key that V8 treats as an array index. */
const LAST_INDEX = 2 ** 32 - 2;

/**
 * `object[key] = value`, for a key that came from outside. Use it wherever a plain object is built or copied from input.
 *
 * For a key such as `"1023"`, V8 reserves 12 kB of elements, so a megabyte of such keys would take gigabytes. A spread,
 * `Object.fromEntries` and `structuredClone` do the same; only `JSON.parse` does not. `__proto__` becomes an ordinary key.
 */
export function setOwnProperty<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    return;
  }
  // An object that has once held a huge index keeps its elements in a hash table from then on.
  if (key.charCodeAt(0) <= 0x39 && Number(key) > 9 && !(LAST_INDEX in object)) {
    object[LAST_INDEX] = value;
    delete object[LAST_INDEX];
  }
  object[key] = value;
}
