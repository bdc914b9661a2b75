import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { http2ClientFor } from '#support/http2';
import { withServer } from '#support/server-process';
import { expectExchanges, expectOverAConnection } from './hosts/exchanges.ts';
import { mockClientFor } from './hosts/mock-client.ts';
import { installedProject } from './projects.ts';

const project = installedProject('express4', 'compression', 'http2-express', 'node-mocks-http', 'bun');
cpSync(join(import.meta.dirname, 'hosts'), project, { recursive: true });
const require = createRequire(join(project, 'app.cjs'));

/** The package `bun` needs its install script only to copy the binary out of this platform's package. */
function bunBinary() {
  const platforms = join(realpathSync(join(project, 'node_modules/bun')), '../@oven');
  return readdirSync(platforms)
    .map((name) => join(platforms, name, 'bin/bun'))
    .find(existsSync);
}

test.each(['express', 'express4'])('every middleware works on HTTP/2 through http2-express and %s', (express) =>
  withServer(process.execPath, ['serve.cjs', 'http2', express], { cwd: project }, async ({ port }) => {
    const send = http2ClientFor(port);
    onTestFinished(send.close);
    await expectExchanges(send);
    await expectOverAConnection(send, async (path) => {
      const stream = send.open(`GET ${path}`, {}, true);
      const [chunk] = await once(stream, 'data');
      stream.destroy();
      return String(chunk);
    });
  }),
);

test.each([
  ['listen', 'express'],
  ['createServer', 'express'],
  ['createServer', 'express4'],
])('every middleware works on Bun with %s and %s', (server, express) => {
  const options = { cwd: project, env: { ...process.env, DO_NOT_TRACK: '1' } };
  return withServer(bunBinary(), ['--no-install', 'serve.cjs', server, express], options, async (send) => {
    await expectExchanges(send);
    await expectOverAConnection(send, async (path) => {
      const [response] = await once(http.get(send.origin + path, { agent: false }), 'response');
      const [chunk] = await once(response, 'data');
      response.destroy();
      return String(chunk);
    });
  });
});

test.each(['express', 'express4'])('every middleware works on node-mocks-http in an app of %s', (name) => {
  const express = require(name);
  return expectExchanges(mockClientFor(require('node-mocks-http'), require('./app.cjs')(express(), express)));
});

test('every middleware works on node-mocks-http with no app', () => {
  const express = require('express');
  return expectExchanges(mockClientFor(require('node-mocks-http'), require('./app.cjs')(express.Router(), express)));
});

test("a mock's own `body` counts as parsed", async () => {
  const mocks = require('node-mocks-http');
  const { hiddenMethod, jsonBody, formBodyForPut } = require('restwell');
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const { req, res } = mocks.createMocks({ method: 'POST', headers, body: { _method: 'PUT', a: '1' } });
  for (const middleware of [hiddenMethod(), jsonBody(), formBodyForPut()]) {
    expect(await new Promise((next) => middleware(req, res, next))).toBeUndefined();
  }
  expect(req).toMatchObject({ method: 'PUT', body: { a: '1' } });
});
