/** `JSON.stringify`, but a bigint is written as its digits, and what has no JSON form as `null`. */
export function stringifyJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? 'null';
  } catch {
    // A replacer is slow, so it waits for a value that needs it. Any other fault is thrown again from there.
    return stringifyBigints(value);
  }
}

/** Node 20 has no `JSON.rawJSON`. The marker is random so that no string in the value can imitate it. */
function stringifyBigints(value: unknown): string {
  const marker = crypto.getRandomValues(new Uint32Array(4)).join('_');
  const marked = JSON.stringify(value, (_key, inner: unknown) =>
    typeof inner === 'bigint' ? `${marker}:${inner}` : inner,
  );
  return marked.replace(/"([\d_]+):(-?\d+)"/g, (whole, found: string, digits: string) =>
    found === marker ? digits : whole,
  );
}
