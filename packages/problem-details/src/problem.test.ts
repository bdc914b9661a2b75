import { runInNewContext } from 'node:vm';
import express from 'express';
import createError from 'http-errors';
import { expect, test, vi } from 'vitest';
import { listen } from '#support/http';
import { problemDetails } from './index.ts';

async function respondTo(status, fields) {
  const onError = vi.fn();
  const raise = (_req, _res, next) => next(createError(status, 'It costs 50.', fields));
  const response = await fetch((await listen(express().use(raise, problemDetails({ onError })))).origin);
  return { line: `${response.status} ${response.statusText}`, json: await response.json(), onError };
}

const PLAIN = { type: 'about:blank', title: 'Forbidden', status: 403, detail: 'It costs 50.' };

test("an error's problem gives members, but neither the status nor its reason phrase", async () => {
  const members = { type: '/problems/credit', title: '余额不足\n', instance: '/orders/7', balance: 30 };
  const { line, json, onError } = await respondTo(403, { type: 'credit.low', problem: { ...members, status: 200 } });
  expect(line).toBe('403 Forbidden');
  expect(json).toEqual({ ...PLAIN, ...members, code: 'credit.low' });
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ['of another realm', runInNewContext('({ balance: 30 })'), { balance: 30 }],
  ['with no prototype', Object.assign(Object.create(null), { detail: 'Pay.' }), { detail: 'Pay.' }],
  ['with a URL', { type: new URL('https://example.test/credit') }, { type: 'https://example.test/credit' }],
  ['with a Set and a Map', { ids: new Set([1]), left: new Map([['a', 2]]) }, { ids: [1], left: { a: 2 } }],
  ['with Headers', { got: new Headers({ 'set-cookie': 'secret=1' }) }, { got: {} }],
  ['with blanks', { type: undefined, title: undefined }, {}],
  ['with a toJSON', { toJSON: () => ({ status: 200 }) }, {}],
  ['that is a string', 'CLIENT_ERROR', {}],
  ['that is a list', ['a'], {}],
  ['that is an instance', Object.assign(new Error(), { secret: 1 }), {}],
])('a problem %s', async (_name, problem, added) => {
  expect((await respondTo(403, { problem })).json).toEqual({ ...PLAIN, ...added });
});

test.each([
  [503, { expose: true }],
  [403, { expose: false }],
])('a %i with %j shows none of its problem', async (status, fields) => {
  const { json } = await respondTo(status, { ...fields, problem: { type: '/secret', secret: 1 } });
  expect(json).toEqual({ type: 'about:blank', title: expect.any(String), status });
});

test('a member of the wrong type is reported, and the status is kept', async () => {
  const { json, onError } = await respondTo(403, { problem: { title: 7 } });
  expect(json).toEqual({ type: 'about:blank', title: 'Forbidden', status: 403 });
  expect(onError.mock.calls[0][0].message).toMatch(/"title" .* must be a string/);
});
