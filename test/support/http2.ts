import { once } from 'node:events';
import http2 from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { toResult } from './http.ts';

/**
 * `clientFor` on cleartext HTTP/2, with one connection for all its requests. An array as `body` goes out with no
 * `Content-Length`. `send.open` gives the bare stream, and the caller calls `send.close()`.
 */
export function http2ClientFor(port) {
  const origin = `http://127.0.0.1:${port}`;
  const session = http2.connect(origin).on('error', () => {});

  function open(line, headers = {}, endStream = false) {
    const [method, path] = line.split(' ');
    return session.request({ ':method': method, ':path': path, ...headers }, { endStream }).on('error', () => {});
  }

  async function send(line, { headers = {}, body, unfinished = false } = {}) {
    const length = body === undefined || Array.isArray(body) ? {} : { 'content-length': Buffer.byteLength(body) };
    const stream = open(line, { ...length, ...headers }, body === undefined);
    const [[head]] = await Promise.all([once(stream, 'response'), transmit(stream, body, unfinished)]);
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    if (!stream.readableEnded) await once(stream, 'end');
    if (stream.rstCode) throw new Error(`The stream was reset with the code ${stream.rstCode}.`);
    if (unfinished) stream.close(http2.constants.NGHTTP2_CANCEL);
    const { ':status': statusCode, ...rest } = Object.fromEntries(Object.entries(head));
    return toResult({ statusCode, headers: rest }, Buffer.concat(chunks));
  }
  return Object.assign(send, { port, origin, open, close: () => session.destroy() });
}

async function transmit(stream, body, unfinished) {
  if (body === undefined) return;
  if (!Array.isArray(body)) return stream.end(body);
  for (const chunk of body) {
    if (stream.writable) stream.write(chunk);
    await sleep(1);
  }
  if (!unfinished) stream.end();
}
