import { expect, test } from 'vitest';
import { JSON_TYPE, listen } from '#support/http';
import { createTaskApi } from '../fixtures/router-types/task-api.ts';

const as = (name, headers = {}) => ({ headers: { authorization: `Bearer ${name}`, ...headers } });
const change = (title, headers) => ({ ...as('ana', { ...JSON_TYPE, ...headers }), body: JSON.stringify({ title }) });
const PAINT = { id: 1, title: 'Paint', due: '2026-05-01' };

test.each([
  ['GET /tasks?from=2026-01-01', [PAINT]],
  ['GET /tasks?from=2027-01-01', []],
  ['GET /tasks/1', PAINT],
])('%s gives only the declared fields', async (line, body) => {
  const send = await listen(createTaskApi().app);
  expect((await send(line, as('ana'))).json).toEqual(body);
});

test.each([
  [401, 'GET /tasks/x', {}],
  [422, 'GET /tasks/x', as('ana')],
  [422, 'GET /tasks?from=soon', as('ana')],
  [404, 'GET /tasks/2', as('ana')],
  [403, 'GET /tasks/1', as('bo')],
  [428, 'PUT /tasks/1', change('Sand')],
  [412, 'PUT /tasks/1', change('Sand', { 'if-match': '"stale"' })],
  [422, 'PUT /tasks/1', change('', { 'if-match': '*' })],
])("the %i of %s has the app's error format, and is in the OpenAPI document", async (status, line, request) => {
  const { app, document } = createTaskApi();
  const response = await (await listen(app))(line, request);
  expect([response.status, response.json]).toEqual([status, { errors: [expect.any(String)] }]);
  const operations = document.paths[line.includes('/tasks/') ? '/tasks/{id}' : '/tasks'];
  const operation = operations[line.slice(0, 3).toLowerCase()];
  expect(operation.security).toEqual([{ token: [] }]);
  expect(operation.responses).toHaveProperty(String(status));
});

test('of ten writers with one ETag exactly one succeeds, and can write again with the ETag that it gets', async () => {
  const send = await listen(createTaskApi().app);
  const write = (title, etag) => send('PUT /tasks/1', change(title, { 'if-match': etag }));
  const { etag } = (await send('GET /tasks/1', as('ana'))).headers;
  const responses = await Promise.all(Array.from({ length: 10 }, (_, writer) => write(`by ${writer}`, etag)));
  expect(responses.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(412)]);
  const winner = responses.find(({ status }) => status === 200);
  expect((await write('Again', winner.headers.etag)).json).toEqual({ ...PAINT, title: 'Again' });
});
