import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import tls from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { createPem, describeWithOpenssl } from '#support/certificate';
import { abortResponse } from './response.ts';

/** Aborts a response once the client has its first bytes. Resolves to the client's error code, if it got one. */
async function abortMidway(server, socket, version, prepare = () => {}) {
  onTestFinished(() => server.close());
  let code;
  socket.on('error', (error) => {
    code = error.code;
  });
  socket.write(`GET / HTTP/${version}\r\nHost: localhost\r\n\r\n`);
  const [, res] = await once(server, 'request');
  prepare(res);
  res.write('half');
  await once(socket, 'data');
  const closed = Promise.all([once(res, 'close'), new Promise((resolve) => socket.on('close', resolve))]);
  abortResponse(res);
  await closed;
  return code;
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { host: '127.0.0.1', port: server.address().port };
}

const CASES = [
  ['an HTTP/1.0 body is reset', '1.0', undefined, 'ECONNRESET'],
  ['an HTTP/1.1 body without chunks is reset', '1.1', (res) => res.removeHeader('transfer-encoding'), 'ECONNRESET'],
  ['a chunked body is closed, as its last chunk is missing', '1.1', undefined, undefined],
  ['a body with a length is closed, as it is too short', '1.0', (res) => res.setHeader('content-length', 8), undefined],
];

test.each(CASES)('%s', async (_title, version, prepare, code) => {
  const server = http.createServer();
  expect(await abortMidway(server, net.connect(await listen(server)), version, prepare)).toBe(code);
});

describeWithOpenssl('over TLS', () => {
  test.each(CASES)('%s', async (_title, version, prepare, code) => {
    const pem = createPem();
    const server = https.createServer({ key: pem, cert: pem });
    expect(await abortMidway(server, tls.connect({ ...(await listen(server)), ca: pem }), version, prepare)).toBe(code);
  });
});

test("a Unix socket, which cannot be reset, is closed even if it reports a proxy's client", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'restwell-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'socket');
  const server = http.createServer();
  await once(server.listen(path), 'listening');
  // Libraries for the PROXY protocol do this.
  const reportClient = (res) => Object.defineProperty(res.socket, 'remoteFamily', { value: 'IPv4' });
  expect(await abortMidway(server, net.connect(path), '1.0', reportClient)).toBeUndefined();
});
