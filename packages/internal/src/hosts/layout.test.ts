import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { hasFastLayout } from '#support/v8';
import { useDictionaryMode } from './layout.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

test('useDictionaryMode makes hash tables only for swapped prototypes before Node 24, and changes no value', async () => {
  const send = await serve((req, res) => {
    useDictionaryMode(req, res);
    res.json([hasFastLayout(req), hasFastLayout(res), req.httpVersion, 'body' in req]);
  });
  const isUntouched =
    process.env.TEST_SERVER === 'fast' || !USE_PRIVATE_FIELDS || Number.parseInt(process.versions.node, 10) >= 24;
  const { json, headers } = await send('GET /');
  expect(json).toEqual([isUntouched, isUntouched, '1.1', false]);
  expect(headers.date).toMatch(/GMT$/);
});
