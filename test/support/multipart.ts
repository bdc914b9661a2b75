/** One part, as text of one character a byte. `names` is what follows `form-data; `, and goes out in UTF-8. */
export function part(names, bytes, ...headers) {
  const disposition = Buffer.from(`Content-Disposition: form-data; ${names}`).toString('latin1');
  return [disposition, ...headers, '', bytes].join('\r\n');
}

/** A body for `MULTIPART` from such parts. */
export const formOf = (...parts) =>
  Buffer.from(`${parts.map((each) => `--cut-here\r\n${each}\r\n`).join('')}--cut-here--\r\n`, 'latin1');

/** Responds with `req.body`, where each `File` shows its name, its type, and its bytes as one character each. */
export async function echoForm(req, res) {
  res.json(await shown(req.body));
}

async function shown(value) {
  if (value instanceof File) {
    return { name: value.name, type: value.type, bytes: Buffer.from(await value.arrayBuffer()).toString('latin1') };
  }
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  if (typeof value !== 'object') return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, inner]) => [key, await shown(inner)])),
  );
}
