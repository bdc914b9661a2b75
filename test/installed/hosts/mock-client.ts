import { EventEmitter, once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { toResult } from '#support/http';

/** `clientFor` with no server: each request is a pair of `node-mocks-http`'s, which emits its body. */
export function mockClientFor(mocks, handle) {
  return async function send(line, { headers = {}, body } = {}) {
    const [method, url] = line.split(' ');
    const chunks = [body ?? []].flat().map((chunk) => Buffer.from(chunk));
    const length = body === undefined ? {} : { 'content-length': String(Buffer.concat(chunks).length) };
    const request = { method, url, headers: { ...length, ...headers } };
    const { req, res } = mocks.createMocks(request, { eventEmitter: EventEmitter });
    const ended = once(res, 'end', { signal: AbortSignal.timeout(3000) });
    handle(req, res, (error) => res.emit('error', error ?? new Error(`${line} got no response.`)));
    await turn();
    for (const chunk of chunks) req.emit('data', chunk);
    req.emit('end');
    await ended.catch((cause) => Promise.reject(new Error(line, { cause })));
    const bytes = Buffer.concat([Buffer.from(res._getData()), res._getBuffer()]);
    return toResult({ statusCode: res.statusCode, headers: res.getHeaders() }, bytes);
  };
}
