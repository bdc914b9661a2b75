// Express 4 swallows a second slash after a mount path, so `/v1//staff` misses a guard on `/v1/staff`.
import { createRequire } from 'node:module';
import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { expect, test } from 'vitest';
import { listen } from '#support/http';

const [five, four] = ['express', 'express4'].map(createRequire(import.meta.url));
const guarded = (express) => express().use('/v1/staff', (_req, res) => res.sendStatus(403));
const routes = () => slashAgnosticRouter().get('/:area/pay', (req) => req.params);

test.each([
  ['a Router of Express 4 in an app of Express 5', () => guarded(five).use(four.Router().use('/v1', routes()))],
  ['an app of Express 4 in an app of Express 5', () => guarded(five).use(four().use('/v1', routes()))],
  ['a Router of Express 5 in an app of Express 4', () => guarded(four).use('/v1', five.Router().use(routes()))],
  ['an app of Express 5 in an app of Express 4', () => guarded(four).use('/v1', five().use(routes()))],
  [
    'a Router of Express 4 between two of Express 5',
    () => guarded(five).use(four.Router().use('/v1', five.Router().use(routes()))),
  ],
])("a doubled slash does not pass the app's guard with %s", async (_title, createApp) => {
  const send = await listen(createApp());
  expect((await send('GET /v1/open/pay')).status).toBe(200);
  expect((await send('GET /v1/staff/pay')).status).toBe(403);
  expect((await send('GET /v1//staff/pay')).status).toBe(404);
});

test('an app of Express 5 may collapse doubled slashes in req.url', async () => {
  const collapse = (req, _res, next) => {
    req.url = req.url.replace(/\/{2,}/g, '/');
    next();
  };
  const send = await listen(five().use(collapse).use('/v1', routes()));
  expect((await send('GET /v1//open//pay')).json).toEqual({ area: 'open' });
});
