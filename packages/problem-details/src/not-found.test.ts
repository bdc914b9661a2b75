import express from 'express';
import { expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { notFound, problemDetails } from './index.ts';

test('a request that no route took gets a 404 problem that names the whole path, but not the query', async () => {
  const app = express().get('/api/here', (_req, res) => res.send('here'));
  const send = await listen(app.use('/api', notFound()).use(problemDetails()));
  expect((await send('GET /api/here')).text).toBe('here');
  const answer = await send('DELETE /api/%zz?token=secret');
  expect(answer.status).toBe(404);
  expect(answer.json).toEqual({
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
    detail: 'Nothing answers DELETE /api/%zz. Check the address.',
    code: 'route.not.found',
  });
});

test('any error handler can answer it', async () => {
  const send = await serve(notFound());
  expect(await send('GET /')).toMatchObject({ status: 404, json: { type: 'route.not.found' } });
});

test('an option throws at start-up', () => {
  expect(() => notFound({ status: 410 })).toThrow(/unknown option "status"/);
});
