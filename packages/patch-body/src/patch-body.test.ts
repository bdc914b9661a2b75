import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { formBodyForPut } from '@restwell/form-body-for-put';
import { jsonBody } from '@restwell/json-body';
import { reply } from '@restwell/slash-agnostic-router';
import express from 'express';
import multer from 'multer';
import { describe, expect, test, vi } from 'vitest';
import { echo } from '#support/handlers';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';
import { patchBody } from './index.ts';

const MERGE = { 'content-type': 'application/merge-patch+json' };
const OPERATIONS = { 'content-type': 'application/json-patch+json' };
const stored = () => ({ a: 'old', b: 'kept' });

async function patch(parsers, headers, body, current = stored) {
  return (await serve(...parsers, patchBody(current), echo))('PATCH /', { headers, body });
}

describe.each([
  ['no parser', []],
  ['jsonBody', [jsonBody()]],
  ['an express.json that skips it', [express.json()]],
  ['an express.json that reads it', [express.json({ type: '*/*' })]],
  ['express.raw', [express.raw({ type: '*/*' })]],
])('after %s', (_name, parsers) => {
  test.each([
    [MERGE, '{"a":"new"}', 'new'],
    [MERGE, '{}', 'old'],
    [OPERATIONS, '[{"op":"replace","path":"/a","value":"new"}]', 'new'],
    [OPERATIONS, '[]', 'old'],
  ])('%j with %s is applied', async (headers, body, a) => {
    expect((await patch(parsers, headers, body)).json.body).toEqual({ a, b: 'kept' });
  });

  test('bad JSON gets 400', async () => {
    expect(await patch(parsers, MERGE, '{"a"')).toMatchObject({ status: 400, json: { type: 'entity.parse.failed' } });
  });
});

test.each([
  ['JSON', jsonBody(), JSON_TYPE, '{"a":"new"}'],
  ['a form', formBodyForPut(), FORM, 'a=new'],
  ["Express's form", express.urlencoded({ extended: false }), FORM, 'a=new'],
  ["multer's form", multer().none(), MULTIPART, multipart(['a', 'new'])],
])('%s that a parser has read is a merge patch', async (_name, parser, headers, body) => {
  expect((await patch([parser], headers, body)).json.body).toEqual({ a: 'new', b: 'kept' });
});

test.each([
  ['no body', [jsonBody(), express.json()], {}, undefined],
  ['an empty patch', [], MERGE, ''],
  ['JSON that nothing has read', [express.urlencoded({ extended: false })], JSON_TYPE, '{"a":"new"}'],
  ['an array as plain JSON', [jsonBody()], JSON_TYPE, '[{"op":"remove","path":"/a"}]'],
  ['text', [express.text()], { 'content-type': 'text/plain' }, 'new'],
  ['bytes', [express.raw()], { 'content-type': 'application/octet-stream' }, 'new'],
])('%s gets 415 with Accept-Patch, and nothing is looked up', async (_name, parsers, headers, body) => {
  const current = vi.fn(stored);
  expect(await patch(parsers, headers, body, current)).toMatchObject({
    status: 415,
    headers: { 'accept-patch': 'application/merge-patch+json, application/json-patch+json' },
    json: { type: 'media.type.unsupported' },
  });
  expect(current).not.toHaveBeenCalled();
});

test('it reads as jsonBody does: compressed, in any charset, without rounding, and up to 1 MB', async () => {
  const headers = { 'content-type': 'Application/Merge-Patch+JSON; charset=utf-16', 'content-encoding': 'gzip' };
  const body = gzipSync(Buffer.from('\ufeff{"a":"é","b":9007199254740993}', 'utf16le'));
  expect((await patch([], headers, body)).json.body).toEqual({ a: 'é', b: '9007199254740993' });
  expect((await patch([], MERGE, `"${'x'.repeat(1024 * 1024)}"`)).status).toBe(413);
});

describe('current', () => {
  const patchWith = (current, body = '{"a":"new"}') => patch([], MERGE, body, current);

  test('may be async, and gets the request and the response', async () => {
    const response = await patchWith(async (req, res) => ({ url: req.url, status: res.statusCode }));
    expect(response.json.body).toEqual({ a: 'new', url: '/', status: 200 });
  });

  test.each([undefined, null, false])('gives 404 for %s', async (nothing) => {
    for (const current of [() => nothing, async () => nothing]) {
      expect(await patchWith(current)).toMatchObject({ status: 404, json: { type: 'resource.not.found' } });
    }
  });

  const forbid = () => {
    throw Object.assign(new Error('Not yours'), { status: 403 });
  };
  const circle = {};
  circle.self = circle;

  test.each([
    ['throws', forbid, 403, 'Not yours'],
    ['rejects', async () => forbid(), 403, 'Not yours'],
    ['rejects with nothing', () => Promise.reject(), 500, 'without a reason'],
    ['responds', (_req, res) => res.status(410).json({ message: 'Gone' }), 410, 'Gone'],
    ['gives a reply', () => reply(403), 500, 'cannot give a reply'],
    ['gives a value that holds itself', () => circle, 500, 'refers to itself'],
  ])('that %s keeps the last handler from running', async (_name, current, status, words) => {
    const last = vi.fn(echo);
    const response = await (await serve(patchBody(current), last))('PATCH /', { headers: MERGE, body: '{}' });
    expect(response).toMatchObject({ status, json: { message: expect.stringContaining(words) } });
    expect(last).not.toHaveBeenCalled();
  });

  test('is patched in the shape of its JSON, whatever its class or realm', async () => {
    class Row {
      due = new Date(0);
      tags = new Set(['x']);
      sizes = new Map([['s', 1]]);
      foreign = runInNewContext('({ kept: 1 })');
      absent = undefined;
    }
    const last = (req, res) => res.json([req.body, typeof req.body.due, 'absent' in req.body]);
    const send = await serve(
      patchBody(() => new Row()),
      last,
    );
    const { json } = await send('PATCH /', { headers: MERGE, body: '{"sizes":{"m":2},"foreign":{"n":2}}' });
    const body = { due: '1970-01-01T00:00:00.000Z', tags: ['x'], sizes: { s: 1, m: 2 }, foreign: { kept: 1, n: 2 } };
    expect(json).toEqual([body, 'string', false]);
  });

  test('must be a function', () => expect(() => patchBody({})).toThrow('patchBody: "current" must be a function'));
});

test("a second route, after next('route'), gets the patch and not the first result", async () => {
  const router = express.Router();
  router.patch(
    '/',
    patchBody(() => ['first']),
    (_req, _res, next) => next('route'),
  );
  router.patch(
    '/',
    patchBody(() => ['second']),
    echo,
  );
  const body = '[{"op":"add","path":"/-","value":"added"}]';
  expect((await (await serve(router))('PATCH /', { headers: OPERATIONS, body })).json.body).toEqual([
    'second',
    'added',
  ]);
});

test('a JSON Patch that changes a value that it has added gives a second route the same result', async () => {
  const router = express.Router();
  router.patch('/', patchBody(stored), (_req, _res, next) => next('route'));
  router.patch('/', patchBody(stored), echo);
  const body = JSON.stringify([
    { op: 'replace', path: '/a', value: { list: [1], gone: true } },
    { op: 'add', path: '/a/list/-', value: 2 },
    { op: 'remove', path: '/a/gone' },
  ]);
  const response = await (await serve(router))('PATCH /', { headers: OPERATIONS, body });
  expect(response.json.body).toEqual({ a: { list: [1, 2] }, b: 'kept' });
});
