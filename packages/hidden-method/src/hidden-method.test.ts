import express from 'express';
import { expect, test } from 'vitest';
import { echo } from '#support/handlers';
import { FORM, JSON_TYPE, serve } from '#support/http';
import { hiddenMethod } from './index.ts';

const post = async (options, path, body, headers = {}) =>
  (await serve(hiddenMethod(options), echo))(`POST ${path}`, { headers: { ...FORM, ...headers }, body });

test.each([
  ['/', '_method=PUT', 'PUT'],
  ['/', '_method=+pAtCh%20', 'PATCH'],
  ['/', '_method=delete\r\n', 'DELETE'],
  ['/', '_method=', 'POST'],
  ['/', '_method=post', 'POST'],
  ['/', 'x_method=PUT&a=_method', 'POST'],
  ['/?_method=delete', '_method=PUT', 'DELETE'],
  ['/?_method=put&_method=delete', '', 'PUT'],
  ['/?_method=', '_method=PUT', 'PUT'],
])('POST %s with %j becomes %s', async (path, body, method) => {
  expect((await post({}, path, body)).json).toMatchObject({ method, originalMethod: 'POST' });
});

test.each(['GET', 'PUT', 'DELETE'])('%s is left alone', async (method) => {
  const send = await serve(hiddenMethod(), echo);
  const response = await send(`${method} /?_method=PATCH`, { headers: FORM, body: '_method=PATCH' });
  expect(response.json).toMatchObject({ method, originalMethod: method });
});

test.each(['DELTE', 'GET', 'TRACE', '%FF', 'PUT%00'])('the value %s gets 400', async (value) => {
  expect(await post({}, '/', `_method=${value}`)).toMatchObject({
    status: 400,
    json: { type: 'hidden.method.invalid', message: expect.stringContaining('PUT, PATCH, DELETE') },
  });
});

test('the header counts only when asked for, and then comes first', async () => {
  const headers = { 'x-http-method-override': 'patch, delete' };
  expect((await post({}, '/', '', headers)).json.method).toBe('POST');
  expect((await post({ header: true }, '/?_method=put', '', headers)).json.method).toBe('PATCH');
  expect((await post({ header: true }, '/?_method=put', '')).json.method).toBe('PUT');
});

test('field, methods and query are settable', async () => {
  const options = { field: 'verb', methods: ['copy'], query: false };
  expect((await post(options, '/?verb=copy', '_method=PUT')).json.method).toBe('POST');
  expect((await post(options, '/', 'verb=Copy')).json.method).toBe('COPY');
  expect((await post(options, '/', 'verb=PUT')).status).toBe(400);
});

test('a JSON body is not searched', async () => {
  const send = await serve(express.json(), hiddenMethod(), echo);
  expect((await send('POST /', { headers: JSON_TYPE, body: '{"_method":"PUT"}' })).json.method).toBe('POST');
});

test.each([
  ['cross-site', 'https://other.example', '/', '_method=PUT', 403],
  ['cross-site', 'https://other.example', '/?_method=PUT', '', 403],
  ['cross-site', 'null', '/', '_method=PUT', 403],
  ['cross-site', 'https://other.example', '/', '_method=POST', 200],
  ['cross-site', 'https://friend.example', '/', '_method=PUT', 200],
  ['same-site', 'https://other.example', '/', '_method=PUT', 200],
])('a %s request from %s to %s with %j gets %i', async (site, origin, path, body, status) => {
  const options = { trustedOrigins: ['https://Friend.example/'] };
  expect((await post(options, path, body, { 'sec-fetch-site': site, origin })).status).toBe(status);
});

test('mounted twice, the first wins', async () => {
  const send = await serve(hiddenMethod(), hiddenMethod({ field: 'verb' }), echo);
  expect((await send('POST /?verb=PUT')).json.method).toBe('POST');
});

test.each([{ field: '' }, { methods: 'PUT' }, { trustedOrigins: ['a.example'] }, { limit: 'x' }, { getter: 1 }])(
  'the options %j throw at start-up',
  (options) => expect(() => hiddenMethod(options)).toThrow(Object.keys(options)[0]),
);
