import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { confirmWrite, deepEtag } from './index.ts';

const row = { title: 'Paint', version: 8 };
const IF_MATCH = { headers: { 'if-match': '"7"' } };
const failWith = (name) => () => Promise.reject(Object.assign(new Error('From the ORM'), { name }));

const serveWrite = (write, stateOf) =>
  serve((req, res, next) => confirmWrite(req, write(), stateOf).then((saved) => res.end(JSON.stringify(saved)), next));

describe('a stored row', () => {
  test.each([
    ['itself', () => row],
    ['a promise', async () => row],
    ['the first of an array', async () => [row, { version: 9 }]],
    // biome-ignore lint/suspicious/noThenProperty: query builders are thenables
    ['a thenable', () => ({ then: (resolve) => resolve([row]) })],
  ])('given as %s is returned, and sets the ETag', async (_name, write) => {
    const { status, text, headers } = await (await serveWrite(write))('PUT /', IF_MATCH);
    expect([status, JSON.parse(text), headers.etag]).toEqual([200, row, '"8"']);
  });

  test('may have version 0', async () => {
    expect((await (await serveWrite(() => ({ version: 0 })))('POST /')).headers.etag).toBe('"0"');
  });

  test('gets its ETag from stateOf', async () => {
    const send = await serveWrite(
      () => [{ revision: 3 }],
      ({ revision }) => ({ version: revision, variant: 'text/xml' }),
    );
    expect((await send('PATCH /')).headers.etag).toBe('"3;text/xml"');
  });

  test('sets no ETag on DELETE', async () => {
    const { status, headers } = await (await serveWrite(() => row))('DELETE /', IF_MATCH);
    expect([status, headers.etag]).toEqual([200, undefined]);
  });

  test.each([
    ["Express's default handler", []],
    ['an error handler that ends the response', [(_error, _req, res, _next) => res.status(500).end()]],
    ['an error handler that sends JSON', [(_error, _req, res, _next) => res.status(500).json({})]],
  ])('loses its ETag when %s responds to a later error', async (_name, errorHandlers) => {
    const write = (req, _res, next) => confirmWrite(req, row).then(() => next(new Error('later')));
    const { status, headers } = await (await listen(express().use(write, ...errorHandlers)))('PUT /');
    expect([status, headers.etag]).toEqual([500, undefined]);
  });

  test('keeps its ETag on a redirect', async () => {
    const send = await serve((req, res) => confirmWrite(req, row).then(() => res.redirect(303, '/')));
    expect(await send('PUT /')).toMatchObject({ status: 303, headers: { etag: '"8"' } });
  });
});

describe('a lost race', () => {
  test.each([
    ...[undefined, null, false, 0, [], [0, []]].map((result) => [JSON.stringify(result), async () => result]),
    ...['SequelizeOptimisticLockError', 'OptimisticLockVersionMismatchError', 'VersionError'].map((name) => [
      name,
      failWith(name),
    ]),
  ])('reported as %s gives 412 with a precondition, and 409 without', async (_name, write) => {
    const send = await serveWrite(write);
    expect(await send('DELETE /', IF_MATCH)).toMatchObject({ status: 412, json: { type: 'precondition.failed' } });
    expect(await send('PUT /')).toMatchObject({ status: 409, json: { type: 'write.conflict' } });
  });

  test.each([
    [{ 'if-none-match': '*' }, 412],
    [{ 'if-unmodified-since': 'Sat, 10 Jan 2015 10:00:00 GMT' }, 412],
    [{ 'if-modified-since': 'Sat, 10 Jan 2015 10:00:00 GMT' }, 409],
  ])('with %j gives %i', async (headers, status) => {
    expect((await (await serveWrite(() => undefined))('PUT /', { headers })).status).toBe(status);
  });

  test('leaves one winner among writers that have all passed deepEtag', async () => {
    let stored = { version: 7 };
    let arrived = 0;
    async function updateIfUnchanged({ version }) {
      for (arrived++; arrived < 5; ) await tick();
      if (stored.version !== version) return [];
      stored = { version: version + 1 };
      return [stored];
    }
    const send = await serve(
      deepEtag((_req, res) => (res.locals.row = stored)),
      (req, res, next) => confirmWrite(req, updateIfUnchanged(res.locals.row)).then(() => res.end(), next),
    );
    const responses = await Promise.all(Array.from({ length: 5 }, () => send('PUT /', IF_MATCH)));
    const [winner, ...losers] = responses.sort((a, b) => a.status - b.status);
    expect(losers.map(({ status }) => status)).toEqual([412, 412, 412, 412]);
    expect((await send('PUT /', { headers: { 'if-match': winner.headers.etag } })).headers.etag).toBe('"9"');
  });
});

test('any other rejection passes through', async () => {
  const response = await (await serveWrite(failWith('DatabaseVersionError')))('PUT /', IF_MATCH);
  expect(response).toMatchObject({ status: 500, json: { message: 'From the ORM' } });
});

test.each([
  [1],
  [true],
  [{ rowCount: 0 }],
  [[1, [row]]],
  [{ version: new Date(0) }],
  [{ rowCount: 0 }, (saved) => ({ version: saved.revision })],
  [{ rowCount: 0 }, (saved) => ({ version: saved.updatedAt.getTime() })],
  [row, () => undefined],
])('%#: the result %j has no version, and is a TypeError that says to return the row', async (result, stateOf) => {
  for (const method of ['PUT', 'DELETE']) {
    const error = await confirmWrite({ method, headers: {} }, result, stateOf).catch((thrown) => thrown);
    expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining('Return the stored row')]);
  }
});
