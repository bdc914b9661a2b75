import { expect, test, vi } from 'vitest';
import { failureOf, recorder } from '../../test/recorder.ts';
import { restClient } from '../index.ts';

/** A resource whose ETag changes at each read, and whose writes get these statuses and then 200. */
async function resource({ type = 'application/json', text = '{"n":1}', statuses = [], hasEtag = true } = {}) {
  let version = 0;
  const { origin, seen } = await recorder((req, res) => {
    if (req.method === 'PUT') return res.status(statuses.shift() ?? 200).json({ saved: true });
    res.writeHead(200, { 'content-type': type, ...(hasEtag && { etag: `"${++version}"` }) }).end(text);
  });
  const lines = { mediaTypes: ['text/x-lines'], read: (bytes) => [bytes.length], write: (list) => list.join('\n') };
  return { client: restClient({ baseUrl: origin, converters: [lines] }), seen };
}

test('reads, changes, and writes with If-Match', async () => {
  const { client, seen } = await resource();
  const entity = await client.update('/{id}', { id: 7 }, async ({ n }) => ({ n: n + 1 }), { headers: { a: 'b' } });
  expect(entity).toMatchObject({ status: 200, body: { saved: true } });
  expect(seen).toMatchObject([
    { line: 'GET /7', headers: { a: 'b', 'cache-control': 'max-age=0' } },
    { line: 'PUT /7', headers: { a: 'b', 'if-match': '"1"' }, text: '{"n":2}' },
  ]);
});

test.each([
  ['a change in place', 'application/json', '[1]', (list) => void list.push(2), '[1,2]'],
  ['a big integer', 'application/json', '[9007199254740995]', (list) => list, '[9007199254740995]'],
  ['a JSON string', 'application/json', '"a"', (text) => `${text}b`, '"ab"'],
  ['text', 'text/plain', 'a', (text) => `${text}b`, 'ab'],
  ["a converter's value", 'text/x-lines', 'abc', (list) => [...list, 4], '3\n4'],
])('writes %s in the type that it was read in', async (_name, type, text, change, written) => {
  const { client, seen } = await resource({ type, text });
  await client.update('/', {}, change);
  expect([seen[1].headers['content-type'], seen[1].text]).toEqual([expect.stringContaining(type), written]);
});

test('starts again from the read after a 412', async () => {
  const { client, seen } = await resource({ statuses: [412, 412] });
  const change = vi.fn();
  expect((await client.update('/', {}, change)).status).toBe(200);
  expect(seen.flatMap(({ headers }) => headers['if-match'] ?? [])).toEqual(['"1"', '"2"', '"3"']);
  expect(change).toHaveBeenCalledTimes(3);
});

test.each([
  [412, 10],
  [409, 1],
])('throws a lasting %i after %i tries', async (status, tries) => {
  const { client, seen } = await resource({ statuses: Array(20).fill(status) });
  expect(await failureOf(client.update('/', {}, (body) => body))).toMatchObject({ name: 'ResponseError', status });
  expect(seen).toHaveLength(2 * tries);
});

test.each([
  ['there is no ETag', false, (body) => body, /no ETag/],
  ['the change throws', true, () => JSON.parse('{'), /JSON/],
])('throws, and writes nothing, when %s', async (_name, hasEtag, change, message) => {
  const { client, seen } = await resource({ hasEtag });
  await expect(client.update('/', {}, change)).rejects.toThrow(message);
  expect(seen.map(({ line }) => line)).toEqual(['GET /']);
});
