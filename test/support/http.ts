import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from '@restwell/fast-server';
import express from 'express';
import { onTestFinished } from 'vitest';

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
export const JSON_TYPE = { 'content-type': 'application/json' };
export const MULTIPART = { 'content-type': 'multipart/form-data; boundary=cut-here' };

/** A body for `MULTIPART` from `[name, value]` pairs. A Buffer is a file. */
export function multipart(...fields) {
  const parts = fields.map(([name, value]) => {
    const file = Buffer.isBuffer(value) ? '; filename="upload.bin"' : '';
    const head = `--cut-here\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`;
    return Buffer.concat([Buffer.from(head), Buffer.from(value), Buffer.from('\r\n')]);
  });
  return Buffer.concat([...parts, Buffer.from('--cut-here--\r\n')]);
}

/**
 * Returns `send('PUT /path', { headers, body, unfinished })` for a loopback port. The path goes out as written.
 * An array as `body` is sent chunk by chunk, and with `unfinished` the request is never ended.
 */
export function clientFor(port) {
  async function send(line, { headers = {}, body, unfinished = false } = {}) {
    const [method, path] = line.split(' ');
    const framing = {};
    if (Array.isArray(body) && !('content-length' in headers)) framing['transfer-encoding'] = 'chunked';
    else if (body !== undefined && !Array.isArray(body)) framing['content-length'] = Buffer.byteLength(body);
    const request = http.request({
      host: '127.0.0.1',
      port,
      method,
      path,
      agent: false,
      headers: { connection: 'keep-alive', ...framing, ...headers },
    });
    request.on('socket', (socket) => socket.setNoDelay());
    request.on('error', () => {}); // One before the response still rejects, through `once`.
    const [[response]] = await Promise.all([once(request, 'response'), transmit(request, body, unfinished)]);
    try {
      return toResult(response, Buffer.concat(await response.toArray()));
    } finally {
      request.destroy();
    }
  }
  return Object.assign(send, { port, origin: `http://127.0.0.1:${port}` });
}

async function transmit(request, body, unfinished) {
  if (!Array.isArray(body)) return request.end(body);
  request.flushHeaders();
  for (const chunk of body) {
    request.write(chunk);
    await sleep(1);
  }
  if (!unfinished) request.end();
}

export function toResult({ statusCode, headers }, bytes) {
  const text = bytes.toString();
  const json = text && /json/.test(headers['content-type']) && !headers['content-encoding'] ? parse(text) : undefined;
  return { status: statusCode, headers, bytes, text, json };
}

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Serves an app on loopback, on the server that this test project stands for. The caller calls `send.close()`. */
export async function start(app) {
  const server = process.env.TEST_SERVER === 'fast' ? createServer(app) : http.createServer(app);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return Object.assign(clientFor(server.address().port), { server, close });
}

/** Serves an app until the running test ends. */
export async function listen(app) {
  const send = await start(app);
  onTestFinished(send.close);
  return send;
}

/** Shows what a middleware passed to `next`, so that a package is tested without `problemDetails`. */
export function showError(error, _req, res, next) {
  if (res.headersSent) return next(error);
  res.status(error.status ?? 500).set(error.headers ?? {});
  res.json({ type: error.type, message: error.message, errors: error.errors });
}

/** Serves these middlewares in a new app, with `showError` last, until the running test ends. */
export const serve = (...middleware) => listen(express().use(...middleware, showError));
