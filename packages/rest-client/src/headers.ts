/** A name whose value is `undefined` is not sent. */
export type HeaderValues = Headers | Readonly<Record<string, string | undefined>>;

const isHeaders = (values: HeaderValues): values is Headers => Symbol.iterator in values;

/** New headers, in which a later value replaces an earlier one. */
export function mergeHeaders(...layers: readonly (HeaderValues | undefined)[]): Headers {
  const merged = new Headers();
  for (const layer of layers) {
    if (!layer) continue;
    for (const [name, value] of isHeaders(layer) ? layer : Object.entries(layer)) {
      if (value === undefined) merged.delete(name);
      else merged.set(name, value);
    }
  }
  return merged;
}
