import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { USE_PRIVATE_FIELDS } from '@restwell/internal/hosts';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { clientFor } from '#support/http';
import { hasFastLayout } from '#support/v8';
import { createServer } from './index.ts';

async function clientOf(server) {
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return clientFor(server.address().port);
}

test("requests and responses are born with the app's prototypes", async () => {
  const app = express().use((_req, res) => res.send('hello'));
  const born = [];
  const server = createServer(app).prependListener('request', (req, res) => {
    born.push(Object.getPrototypeOf(req) === app.request, Object.getPrototypeOf(res) === app.response);
  });
  expect((await (await clientOf(server))('GET /')).text).toBe('hello');
  expect(born).toEqual([USE_PRIVATE_FIELDS, USE_PRIVATE_FIELDS]);
});

test("they keep V8's fast layout", async () => {
  const send = await clientOf(
    createServer(express().use((req, res) => res.json([hasFastLayout(req), hasFastLayout(res)]))),
  );
  for (let count = 0; count < 20; count++) expect((await send('GET /')).json).toEqual([true, true]);
});

test('sub-apps and extensions answer as they do on app.listen beside it', async () => {
  const [app, inner] = [express(), express()];
  const server = createServer(app);
  app.request.who = 'outer';
  inner.request.who = 'inner';
  app.response.tell = function () {
    this.json([this.req.who, this.app === app, this.req instanceof http.IncomingMessage, this.req.ip]);
  };
  app
    .use(
      '/inner',
      inner.get('/', (_req, res) => res.tell()),
    )
    .use((_req, res) => res.tell());

  const plain = app.listen(0, '127.0.0.1');
  await once(plain, 'listening');
  for (const send of [await clientOf(server), await clientOf(plain)]) {
    expect((await send('GET /inner')).json).toEqual(['inner', false, true, '127.0.0.1']);
    expect((await send('GET /inner/passed-on')).json).toEqual(['outer', true, true, '127.0.0.1']);
  }
});

test('an upgrade reaches its listener', async () => {
  const server = createServer(express()).on('upgrade', (req, socket) => {
    socket.end(`HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: ${req.headers.upgrade}\r\n\r\n`);
  });
  const { origin } = await clientOf(server);
  const [response, socket] = await once(
    http.get(origin, { headers: { connection: 'upgrade', upgrade: 'chat' } }),
    'upgrade',
  );
  socket.destroy();
  expect(response.headers.upgrade).toBe('chat');
});

test("Node's options reach the server, the request and the response", async () => {
  const app = express().use((req, res) => res.json([req.readableHighWaterMark, res.writableHighWaterMark]));
  const send = await clientOf(createServer(app, { maxHeaderSize: 1024, highWaterMark: 4321 }));
  expect((await send('GET /')).json).toEqual([4321, 4321]);
  expect((await send('GET /', { headers: { long: 'a'.repeat(2000) } })).status).toBe(431);
});

test('a certificate gives an HTTPS server', async () => {
  const request = 'req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const pem = execFileSync('openssl', request.split(' '), { stdio: 'pipe' });
  const app = express().use((req, res) => res.send(req.protocol));
  const { port } = await clientOf(createServer(app, { key: pem, cert: pem }));
  const [response] = await once(https.get({ host: '127.0.0.1', port, ca: pem }), 'response');
  expect(String(await response.toArray())).toBe('https');
});

test('what is not an app throws', () => expect(() => createServer(express.Router())).toThrow(/an Express app/));
