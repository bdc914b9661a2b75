import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { USE_PRIVATE_FIELDS } from '@restwell/internal/hosts/private-fields';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { createPem, describeWithOpenssl } from '#support/certificate';
import { clientFor } from '#support/http';
import { hasFastLayout } from '#support/v8';
import { createServer } from './index.ts';

async function connectTo(server) {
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
  expect((await (await connectTo(server))('GET /')).text).toBe('hello');
  expect(born).toEqual([USE_PRIVATE_FIELDS, USE_PRIVATE_FIELDS]);
});

test("they keep V8's fast layout", async () => {
  const send = await connectTo(
    createServer(express().use((req, res) => res.json([hasFastLayout(req), hasFastLayout(res)]))),
  );
  for (let count = 0; count < 20; count++) expect((await send('GET /')).json).toEqual([true, true]);
});

test('sub-apps and extensions respond as they do on app.listen beside it', async () => {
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
  for (const send of [await connectTo(server), await connectTo(plain)]) {
    expect((await send('GET /inner')).json).toEqual(['inner', false, true, '127.0.0.1']);
    expect((await send('GET /inner/passed-on')).json).toEqual(['outer', true, true, '127.0.0.1']);
  }
});

test("the fields that a request is born with do not hide an app's own extensions", async () => {
  const app = express().use((req, res) => res.json([req.input('name'), req.originalMethod]));
  const server = createServer(app);
  app.request.input = function (name) {
    return this.query[name];
  };
  Object.defineProperty(app.request, 'originalMethod', { get: () => 'own' });
  expect((await (await connectTo(server))('GET /?name=Paint')).json).toEqual(['Paint', 'own']);
});

test('an upgrade reaches its listener', async () => {
  const server = createServer(express()).on('upgrade', (req, socket) => {
    socket.end(`HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: ${req.headers.upgrade}\r\n\r\n`);
  });
  const { origin } = await connectTo(server);
  const [response, socket] = await once(
    http.get(origin, { headers: { connection: 'upgrade', upgrade: 'chat' } }),
    'upgrade',
  );
  socket.destroy();
  expect(response.headers.upgrade).toBe('chat');
});

test("Node's options reach the server, the request and the response", async () => {
  const app = express().use((req, res) => res.json([req.readableHighWaterMark, res.writableHighWaterMark]));
  const send = await connectTo(createServer(app, { maxHeaderSize: 1024, highWaterMark: 4321 }));
  expect((await send('GET /')).json).toEqual([4321, 4321]);
  expect((await send('GET /', { headers: { long: 'a'.repeat(2000) } })).status).toBe(431);
});

describeWithOpenssl('TLS', () => {
  test('a certificate gives an HTTPS server', async () => {
    const pem = createPem();
    const app = express().use((req, res) => res.send(req.protocol));
    const { port } = await connectTo(createServer(app, { key: pem, cert: pem }));
    const [response] = await once(https.get({ host: '127.0.0.1', port, ca: pem }), 'response');
    expect(String(await response.toArray())).toBe('https');
  });
});

test.each([
  [{ key: 'a key', cert: undefined }, 'key'],
  [{ cert: '' }, 'cert'],
  [{ requestCert: true, rejectUnauthorized: true }, 'requestCert'],
  [{ ca: 'an authority' }, 'ca'],
  [{ passphrase: 'secret', pfx: null }, 'passphrase'],
  [{ minVersion: 'TLSv1.3' }, 'minVersion'],
  [{ ALPNProtocols: ['http/1.1'] }, 'ALPNProtocols'],
])('the TLS options %j throw without a certificate', (options, name) => {
  expect(() => createServer(express(), options)).toThrow(`"${name}" is for TLS`);
});

test('a pre-shared key gives an HTTPS server, which needs no certificate', async () => {
  const psk = Buffer.alloc(16, 1);
  const shared = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
  const app = express().use((req, res) => res.send(req.protocol));
  const { port } = await connectTo(createServer(app, { ...shared, pskCallback: () => psk }));
  const client = { ...shared, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => undefined };
  const [response] = await once(https.get({ host: '127.0.0.1', port, ...client }), 'response');
  expect(String(await response.toArray())).toBe('https');
});

test('TLS options that are all undefined or false give an HTTP server', () => {
  expect(createServer(express(), { key: undefined, cert: undefined, requestCert: false })).toBeInstanceOf(http.Server);
});

test('a first argument that is not an app throws', () =>
  expect(() => createServer(express.Router())).toThrow(/an Express app/));
