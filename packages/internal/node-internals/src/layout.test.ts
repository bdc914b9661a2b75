import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { hasFastLayout } from '#support/v8';
import { settle } from './index.ts';

test('settle makes hash tables only where Express has swapped the prototypes, and changes no value', async () => {
  const send = await serve((req, res) => {
    settle(req, res);
    res.json([hasFastLayout(req), hasFastLayout(res), req.httpVersion, 'body' in req]);
  });
  const isBornRight = process.env.TEST_SERVER === 'fast';
  const { json, headers } = await send('GET /');
  expect(json).toEqual([isBornRight, isBornRight, '1.1', false]);
  expect(headers.date).toMatch(/GMT$/);
});
