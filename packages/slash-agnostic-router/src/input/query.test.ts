import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '#support/http';
import { bool, int, list, slashAgnosticRouter, text } from '../index.ts';

async function read(query, search) {
  const send = await serve(slashAgnosticRouter().get({ query }, (req) => req.input.query));
  return send(`GET /?${search}`);
}

const Filter = z.object({ state: z.string(), min: z.number().optional(), late: z.boolean().optional() });

test.each([
  [{ id: list(int()) }, 'id[]=4&id[]=5', { id: [4, 5] }],
  [{ id: list(int()) }, 'id[]=4', { id: [4] }],
  [{ id: list(int()) }, 'id[1]=5&id[0]=4', { id: [4, 5] }],
  [{ id: list(int()) }, 'id%5B%5D=4&id%5b%5d=5', { id: [4, 5] }],
  [{ id: z.array(z.int()) }, 'id=4&id[]=5', { id: [4, 5] }],
  [{ id: z.array(z.int()) }, 'id=4', { id: [4] }],
  [{ filter: Filter }, 'filter[state]=007&filter%5Bmin%5D=2', { filter: { state: '007', min: 2 } }],
  [{ filter: Filter }, 'filter[state]=a+b&filter[late]', { filter: { state: 'a b', late: true } }],
  [{ by: z.array(z.object({ n: z.int() })) }, 'by[0][n]=1&by[1][n]=2', { by: [{ n: 1 }, { n: 2 }] }],
  [{ 'id[]': list(int()) }, 'id[]=4', { 'id[]': [4] }],
  [{ page: int({ default: 1 }), 'page[size]': int() }, 'page[size]=9', { page: 1, 'page[size]': 9 }],
  [{ id: int({ default: 1 }) }, 'ids[]=4&i[d]=4&other[__proto__]=4', { id: 1 }],
  [{ dryRun: bool({ default: false }) }, 'dryRun', { dryRun: true }],
  [{ dryRun: bool({ default: false }) }, 'dryRun=', { dryRun: false }],
  [{ dryRun: z.boolean().default(false) }, 'a=1&dryRun&b', { dryRun: true }],
  [{ dryRun: z.boolean().default(false) }, 'dryRun=', { dryRun: false }],
  [{ dryRun: z.stringbool() }, 'dryRun', { dryRun: true }],
  [{ q: text() }, 'q', { q: '' }],
  [{ q: text() }, '&&other=%E9&&q=%EF%BF%BD+100%', { q: '\ufffd 100%' }],
  [{ q: text() }, '?=%41&=&q=a=b', { q: 'a=b' }],
])('a query is read as its client spells it: %#', async (query, search, expected) => {
  expect((await read(query, search)).json, search).toEqual(expected);
});

test('a value in brackets where one plain value is declared is rejected, and does not vanish', async () => {
  const response = await read({ n: int({ default: 1 }) }, 'n[max]=4');
  expect(response).toMatchObject({ status: 400, json: { errors: [{ in: 'query', name: 'n' }] } });
});

test.each(['f=Caf%E9', 'f=a&f=%C3', 'f[name]=%FF', 'f[%E9]=1'])(
  '%s is rejected, as it is not UTF-8',
  async (search) => {
    const errors = [{ in: 'query', name: 'f', detail: expect.stringContaining('UTF-8') }];
    expect(await read({ f: z.any() }, search)).toMatchObject({ status: 400, json: { errors } });
  },
);

test.each(['f[__proto__][admin]=1', 'f[constructor][prototype][admin]=1'])(
  '%s reaches no prototype',
  async (search) => {
    const api = slashAgnosticRouter().get({ query: { f: z.any() } }, (req) => [req.input.query.f?.admin ?? 'none']);
    const response = await (await serve(api))(`GET /?${search}`);
    expect(response.status === 400 || response.json[0] === 'none').toBe(true);
    expect({}.admin).toBeUndefined();
  },
);

test("brackets have the forms' depth, and a large index makes no large list", async () => {
  expect((await read({ f: z.any() }, `f${'[a]'.repeat(32)}=1`)).status).toBe(200);
  expect((await read({ f: z.any() }, `f${'[a]'.repeat(33)}=1`)).status).toBe(400);
  expect((await read({ f: z.any() }, 'f[999999999]=1')).text.length).toBeLessThan(200);
});
