import express from 'express';
import * as restwell from 'restwell';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { frontMiddleware } from '#support/full-stack';
import { cut, pause } from '#support/handlers';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';

const { deepEtag, hiddenHeader, hiddenMethod, multipartBody, openApi, patchBody, slashAgnosticRouter } = restwell;
const INFO = { title: 'Bodies', version: '1' };

describe('multipartBody', () => {
  const Upload = z.object({ count: z.int(), photos: z.array(z.file().max(5)), cover: z.file().optional() });
  const api = slashAgnosticRouter();
  api.put('/', { body: Upload }, async ({ input: { body }, headers }) => ({
    count: body.count,
    photos: await Promise.all(body.photos.map((photo) => photo.text())),
    licence: headers.licence,
  }));
  const put = async (...fields) =>
    (await serve(multipartBody(), api))('PUT /', { headers: MULTIPART, body: multipart(...fields) });

  test('z.file() checks its files, and one file serves for a list', async () => {
    expect((await put(['count', '3'], ['photos', Buffer.from('12345')])).json).toEqual({ count: 3, photos: ['12345'] });
    for (const wrong of [Buffer.from('123456'), 'text']) {
      const { status, json } = await put(['count', '3'], ['photos', wrong]);
      expect([status, json.errors.length, JSON.stringify(json.errors)]).toEqual([
        400,
        1,
        expect.stringContaining('photos'),
      ]);
    }
  });

  test('the document describes the upload', () => {
    const { content } = openApi(api, INFO).paths['/'].put.requestBody;
    expect(Object.keys(content)).toEqual(['multipart/form-data']);
  });

  const hidden = () => [hiddenHeader({ fields: { _header: 'licence' } }), hiddenMethod()];
  test.each([
    ['before it', [...hidden(), multipartBody()]],
    ['before it and a wait', [...hidden(), pause, multipartBody()]],
    ['after it', [multipartBody(), ...hidden()]],
  ])('the hidden fields work %s', async (_name, stack) => {
    const send = await serve(...stack, api);
    const form = multipart(['_method', 'PUT'], ['_header', 'k'], ['photos', Buffer.from('x')], ['count', '3']);
    for (const body of [form, cut(form, [30, 70, 200])]) {
      expect((await send('POST /', { headers: MULTIPART, body })).json).toEqual({
        count: 3,
        photos: ['x'],
        licence: 'k',
      });
    }
  });

  test('a file is no hidden field', async () => {
    const send = await serve(multipartBody(), ...hidden(), (req, res) => res.json([req.method, req.get('licence')]));
    const body = multipart(['_method', Buffer.from('DELETE')], ['_header', Buffer.from('k')]);
    expect((await send('POST /', { headers: MULTIPART, body })).json).toEqual(['POST', null]);
  });

  test("what it has read is passed over by Express's parsers", async () => {
    const send = await serve(multipartBody(), express.raw({ type: '*/*' }), (req, res) => res.json(req.body));
    expect((await send('POST /', { headers: MULTIPART, body: multipart(['a', '1']) })).json).toEqual({ a: '1' });
  });
});

describe('patchBody', () => {
  const Change = z.object({
    title: z.string(),
    hours: z.int(),
    tags: z.array(z.string()),
    due: z.iso.date().nullable().default(null),
  });
  const FIRST = { title: '007', hours: 1, tags: ['a', 'b'], due: '2030-05-01' };
  const MERGE = { 'content-type': 'application/merge-patch+json' };
  const OPERATIONS = { 'content-type': 'application/json-patch+json' };

  async function serveTask(beforeWrite = () => {}) {
    let row = { version: 1, fields: FIRST };
    const api = slashAgnosticRouter();
    const task = api.resource('/').load('task', () => row);
    const current = patchBody((req) => req.input.task.fields);
    task.patch(
      { body: Change },
      deepEtag((req) => req.input.task),
      current,
      async ({ input }) => {
        await beforeWrite();
        if (input.task.version !== row.version) throw Object.assign(new Error('Changed'), { status: 412 });
        row = { version: row.version + 1, fields: input.body };
        return row.fields;
      },
    );
    return { api, stored: () => row.fields, send: await serve(...frontMiddleware(), multipartBody(), api) };
  }

  test.each([
    ['PATCH', MERGE, '{"hours":2,"tags":["c"]}'],
    ['PATCH', JSON_TYPE, '{"hours":2,"tags":["c"]}'],
    ['PATCH', OPERATIONS, '[{"op":"add","path":"/hours","value":2},{"op":"add","path":"/tags","value":["c"]}]'],
    ['PATCH', { 'content-type': 'application/xml' }, '<task><hours>2</hours><tags>c</tags></task>'],
    ['POST', FORM, '_method=PATCH&hours=2&tags=c'],
    ['POST', MULTIPART, multipart(['_method', 'PATCH'], ['hours', '2'], ['tags', 'c'])],
  ])("%s with %j changes only what it names, through PUT's schema", async (method, headers, body) => {
    const { send } = await serveTask();
    expect((await send(`${method} /`, { headers, body })).json).toEqual({ ...FIRST, hours: 2, tags: ['c'] });
  });

  test('null clears a field that defaults to null, and a required one gets 400', async () => {
    const { send } = await serveTask();
    expect((await send('PATCH /', { headers: MERGE, body: '{"due":null}' })).json).toEqual({ ...FIRST, due: null });
    expect((await send('PATCH /', { headers: MERGE, body: '{"title":null}' })).status).toBe(400);
  });

  test('a stale ETag gets 412 before the patch is tried', async () => {
    const { send } = await serveTask();
    const headers = { ...OPERATIONS, 'if-match': '"0"' };
    expect((await send('PATCH /', { headers, body: '[{"op":"remove","path":"/missing"}]' })).status).toBe(412);
  });

  test('of two patches of one version, the second is rejected and undoes nothing', async () => {
    const waiting = [];
    const both = () => new Promise((resolve) => waiting.push(resolve) === 2 && waiting.map((each) => each()));
    const { send, stored } = await serveTask(both);
    const responses = await Promise.all(
      ['{"hours":2}', '{"title":"x"}'].map((body) => send('PATCH /', { headers: MERGE, body })),
    );
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect(stored()).toEqual(responses.find(({ status }) => status === 200).json);
  });

  test('the document shows its two types', async () => {
    const { content } = openApi((await serveTask()).api, INFO).paths['/'].patch.requestBody;
    expect(Object.keys(content)).toEqual(expect.arrayContaining([MERGE['content-type'], OPERATIONS['content-type']]));
  });
});
