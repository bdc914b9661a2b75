import { connect } from 'node:net';
import Boom from '@hapi/boom';
import express from 'express';
import createError from 'http-errors';
import multer from 'multer';
import { describe, expect, test, vi } from 'vitest';
import { listen, MULTIPART, multipart } from '#support/http';
import { problemDetails } from './index.ts';

async function sendThrough(middleware, request) {
  const onError = vi.fn();
  const send = await listen(express().use(middleware, problemDetails({ onError })));
  return { ...(await send('POST /', request)), onError };
}
const respondTo = (error) => sendThrough((_req, _res, next) => next(error));

describe('multer', () => {
  const photo = ['photo', Buffer.from('12345')];
  const note = ['note', '12345'];
  const whole = multipart(photo);

  test.each([
    [{ fileSize: 4 }, [photo], 413, 'entity.too.large', 'File too large: "photo".'],
    [{ fieldSize: 4 }, [note], 413, 'entity.too.large', 'Field value too long: "note".'],
    [{ fieldNameSize: 2 }, [note], 413, 'entity.too.large', 'Field name too long.'],
    [{ files: 1 }, [photo, photo], 413, 'parameters.too.many', 'Too many files.'],
    [{ fields: 1 }, [note, note], 413, 'parameters.too.many', 'Too many fields.'],
    [{ parts: 1 }, [note, photo], 413, 'parameters.too.many', 'Too many parts.'],
    [
      { fieldNestingDepth: 1 },
      [['a[b][c]', '']],
      400,
      'entity.parse.failed',
      'Field name nesting too deep: "a[b][c]".',
    ],
    [{}, [['other', photo[1]]], 400, 'file.unexpected', 'Unexpected file field: "other".'],
  ])('%#: with the limits %j, the error is a 4xx', async (limits, fields, status, code, detail) => {
    const response = await sendThrough(multer({ limits }).array('photo'), {
      headers: MULTIPART,
      body: multipart(...fields),
    });
    expect(response.json).toMatchObject({ status, code, detail });
    expect(response.onError).not.toHaveBeenCalled();
  });

  test.each([
    ['no boundary', { 'content-type': 'multipart/form-data' }, whole],
    ['no end', MULTIPART, whole.subarray(0, -18)],
    ['a malformed header', MULTIPART, '--cut-here\r\n: \r\n\r\na\r\n--cut-here--\r\n'],
  ])('a body with %s gets 400', async (_name, headers, body) => {
    const { json } = await sendThrough(multer().any(), { headers, body });
    expect(json).toMatchObject({ status: 400, code: 'entity.parse.failed' });
  });

  test('a client that leaves in mid-upload is no failure of the server', async () => {
    const onError = vi.fn();
    const seen = vi.fn((error, _req, _res, next) => next(error));
    const leave = (_req, _res, next) => {
      next();
      socket.destroy();
    };
    const watch = (error, req, res, next) => seen(error, req, res, next);
    const { port } = await listen(express().use(leave, multer().any(), watch, problemDetails({ onError })));
    const socket = connect(port, '127.0.0.1');
    socket.write(
      `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${MULTIPART['content-type']}\r\nContent-Length: 99\r\n\r\n-`,
    );
    await vi.waitFor(() => expect(seen).toHaveReturned(), 10_000);
    expect(onError).not.toHaveBeenCalled();
  });

  test("a storage's failure is the server's", async () => {
    const storage = { _handleFile: (_req, _file, done) => done(new Error('ENOSPC')), _removeFile() {} };
    const { status, onError } = await sendThrough(multer({ storage }).any(), { headers: MULTIPART, body: whole });
    expect([status, onError.mock.calls[0][0].message]).toEqual([500, 'ENOSPC']);
  });

  test.each([
    [422, Object.assign(new multer.MulterError('LIMIT_FILE_SIZE'), { status: 422 })],
    [500, new multer.MulterError('STREAM_DESTROYED')],
    [500, new Error('Unexpected end of file')],
  ])('%#: %i is kept', async (status, error) => {
    expect((await respondTo(error)).status).toBe(status);
  });
});

describe('Boom', () => {
  test.each([
    [Boom.notFound('No such book.', { secret: 1 }), 404, 'No such book.', {}],
    [Boom.unauthorized('Expired', 'Bearer'), 401, 'Expired', { 'www-authenticate': 'Bearer error="Expired"' }],
    [Boom.methodNotAllowed('No.', null, ['GET']), 405, 'No.', { allow: 'GET' }],
    [Boom.boomify(createError(404, 'Gone.'), { statusCode: 410 }), 410, 'Gone.', {}],
    [Boom.boomify(createError(404, 'Gone.')), 404, 'Gone.', {}],
  ])('%#: %s keeps its status, message and headers', async (error, status, detail, headers) => {
    const response = await respondTo(error);
    expect(response.json).toEqual({ type: 'about:blank', title: expect.any(String), status, detail });
    expect(response.headers).toMatchObject(headers);
  });

  test.each([
    [500, Boom.badImplementation('secret')],
    [503, Boom.serverUnavailable('secret')],
  ])('a %i shows nothing, and is reported', async (status, error) => {
    const { json, onError } = await respondTo(error);
    expect(json).toEqual({ type: 'about:blank', title: expect.any(String), status });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error, expect.anything());
  });
});

test('no error sets a framing header', async () => {
  const framing = { 'Transfer-Encoding': 'chunked', 'content-encoding': 'gzip', TRAILER: 'X-Sum' };
  const headers = { ...framing, 'Content-Length': '1', 'Content-Type': 'text/html', 'Retry-After': '5' };
  const response = await respondTo(createError(429, { headers }));
  expect(response.json.status).toBe(429);
  expect(response.headers).toMatchObject({ 'content-length': String(response.bytes.length), 'retry-after': '5' });
  expect(Object.keys(framing).filter((name) => name.toLowerCase() in response.headers)).toEqual([]);
});

test.each([
  ['a body to send in response', { response: { statusCode: 409, message: 'Taken.' } }],
  ["the request's id", { requestId: 'r1', request_id: 'r1', headers: { 'X-Id': 'r1' } }],
  ['a cause from another server', { cause: { isAxiosError: true, status: 401 } }],
  ["another status than its response's", { response: { status: 422, headers: {} } }],
])('an error with %s keeps its status', async (_name, fields) => {
  const { json } = await respondTo(Object.assign(new Error('Taken.'), { status: 409 }, fields));
  expect(json).toMatchObject({ status: 409, detail: 'Taken.' });
});
