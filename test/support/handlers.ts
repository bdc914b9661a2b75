import { createHash } from 'node:crypto';

export const sha1 = (bytes) => createHash('sha1').update(bytes).digest('hex');

/** Responds with what the middlewares made of the request. */
export function echo(req, res) {
  res.json({ method: req.method, originalMethod: req.originalMethod, headers: req.headers, body: req.body });
}

/** Reads the body from the stream itself, and responds with its hash. */
export function echoRaw(req, res) {
  const hash = createHash('sha1');
  req.on('data', (chunk) => hash.update(chunk));
  req.on('end', () => res.json({ method: req.method, headers: req.headers, sha1: hash.digest('hex') }));
}

/** Stands for middleware that waits, such as a session store, so that the body arrives before it is read. */
export const pause = (_req, _res, next) => setTimeout(next, 15);

/** Cuts bytes into packets at these offsets, which wrap round. */
export function cut(bytes, offsets) {
  const ends = [...new Set([...offsets.map((offset) => offset % (bytes.length + 1)), bytes.length])];
  ends.sort((a, b) => a - b);
  return ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end)).filter((packet) => packet.length > 0);
}
