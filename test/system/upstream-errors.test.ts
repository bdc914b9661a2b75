// It is here and not among the integration tests, as the clients take seconds to load and no host makes a difference.
import { devNull } from 'node:os';
import express from 'express';
import createError from 'http-errors';
import { problemDetails, restClient } from 'restwell';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { listen } from '#support/http';
import { UPSTREAM_CALLS } from '#support/upstream-clients';

beforeAll(() => {
  vi.stubEnv('AWS_CONFIG_FILE', devNull).stubEnv('AWS_SHARED_CREDENTIALS_FILE', devNull);
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true').stubEnv('AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED', 'true');
});
afterAll(() => vi.unstubAllEnvs());

const CALLS = { ...UPSTREAM_CALLS, restClient: (baseUrl) => restClient({ baseUrl }).getForObject('/') };

/** What our client gets when a route lets the failure of `call` through. The mock sends no `Date` to be known by. */
async function through(call, status, type, body) {
  const reject = vi.fn((_req, res) => {
    res.sendDate = false;
    res.writeHead(status, { 'content-type': type, 'set-cookie': 'secret=1', 'www-authenticate': 'secret' });
    res.end(body);
  });
  const { origin } = await listen(express().use(reject));
  const onError = vi.fn();
  const route = (_req, res, next) => call(origin).then(() => res.end(), next);
  const response = await (await listen(express().use(route, problemDetails({ onError }))))('GET /');
  expect(reject).toHaveBeenCalledOnce();
  return { ...response, onError };
}

describe.each(Object.keys(CALLS))('an uncaught error from %s', (name) => {
  test.each([
    [401, 'application/json', '{"error":{"message":"secret","type":"secret"},"message":"secret","status":401}'],
    [404, 'text/html', '<p>secret'],
    [429, 'application/json', '{secret'],
    [503, 'application/json', '{"error":"secret"}'],
  ])('for a %i in %s is our 500', async (status, type, body) => {
    const { json, headers, onError } = await through(CALLS[name], status, type, body);
    expect(json).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
    expect(JSON.stringify(headers)).not.toMatch(/secret|transfer-encoding/);
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(Error), expect.anything());
  });
});

test.each(['got', 'ky'])("a status that the app has put on %s's error is kept", async (name) => {
  const call = (origin) => CALLS[name](origin).catch((error) => Promise.reject(createError(404, error)));
  expect((await through(call, 404, 'text/plain', '')).status).toBe(404);
});

test.each([
  ['an object', (headers) => Object.fromEntries(headers)],
  ['Headers', (headers) => headers],
])('an unknown client is known by the headers that it received, as %s', async (_name, keep) => {
  const { origin } = await listen(express().use((_req, res) => res.cookie('secret', '1').sendStatus(401)));
  const { status, headers } = await fetch(origin);
  const raise = (_req, _res, next) => next(Object.assign(new Error('secret'), { status, headers: keep(headers) }));
  const response = await (await listen(express().use(raise, problemDetails({ onError() {} }))))('GET /');
  expect([response.status, response.headers['set-cookie']]).toEqual([500, undefined]);
});
