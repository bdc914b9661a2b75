import { type } from 'arktype';
import express from 'express';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const Settings = z.object({ size: z.int().default(1) }).default({ size: 1 });
const post = (body, handler = (req) => req.input.body) =>
  serve(express.json(), slashAgnosticRouter().post({ body }, handler));

test.each([
  ['of another type', { headers: { 'content-type': 'text/plain' }, body: '{"size":2}' }, '"text/plain"'],
  ['of no type', { body: '{"size":2}' }, 'without a Content-Type'],
  ['in chunks', { body: ['{"size"', ':2}'] }, 'without a Content-Type'],
])('a body %s that nothing has read gets 415', async (_name, request, words) => {
  const response = await (await post(Settings))('POST /', request);
  expect(response).toMatchObject({ status: 415, json: { type: 'media.type.unsupported' } });
  expect(response.json.message).toContain(words);
});

test.each([
  ['no body', {}],
  ['an empty body', { body: '' }],
  ['no chunks', { body: [] }],
  ['an empty object', { headers: JSON_TYPE, body: '{}' }],
])('%s reaches the schema', async (_name, request) => {
  expect((await (await post(Settings))('POST /', request)).json).toEqual({ size: 1 });
});

test.each([[z.any()], [z.unknown()]])(
  'a schema that takes anything leaves the body to the handler: %#',
  async (any) => {
    const send = await post(any, async (req) => [Buffer.concat(await req.toArray()).toString()]);
    expect((await send('POST /', { body: 'raw' })).json).toEqual(['raw']);
  },
);

test.each([[z.file().mime('text/csv')], [z.instanceof(File)], [v.file()], [type('File')]])(
  'a raw body that a parser has read becomes a File: %#',
  async (body) => {
    const api = slashAgnosticRouter().put({ body }, async ({ input }) => [input.body.type, await input.body.text()]);
    const send = await serve(express.raw({ type: '*/*' }), api);
    const response = await send('PUT /', { headers: { 'content-type': 'text/csv; charset=utf-8' }, body: 'a,b' });
    expect(response.json).toEqual(['text/csv', 'a,b']);
  },
);

test('a raw body stays a Buffer for a schema that wants one', async () => {
  const api = slashAgnosticRouter().put({ body: z.instanceof(Buffer) }, ({ input }) => [input.body.length]);
  const send = await serve(express.raw({ type: '*/*' }), api);
  expect((await send('PUT /', { headers: { 'content-type': 'image/svg+xml' }, body: '<svg/>' })).json).toEqual([6]);
});
