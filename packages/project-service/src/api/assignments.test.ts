import { expect, test } from 'vitest';
import { BASE, sampleService } from '#support/service-api';

const path = '/projects/P/assignments';

test('an assignment is created, read and deleted, and its id is not reused', async () => {
  const api = await sampleService();
  await api('PUT /users/bo');
  const created = await api.form(`POST ${path}`, { task: ' T ', user: 'bo' });
  expect(created).toMatchObject({ status: 201, headers: { location: `${BASE}${path}/2` } });
  expect(created.json).toEqual({ id: 2, task: 'T', user: 'bo' });
  expect((await api.get(`${path}/2/`)).json).toEqual(created.json);
  expect((await api(`DELETE ${path}/2`)).status).toBe(204);
  expect((await api(`DELETE ${path}/2`)).status).toBe(404);
  expect((await api.get(`${path}/2`)).status).toBe(404);
  expect((await api(`POST ${path}`, { task: 'T', user: 'bo' })).json.id).toBe(3);
});

test.each([
  [{ task: 'none', user: 'ann' }, 'task'],
  [{ task: 'T', user: 'none' }, 'user'],
  [{ task: 'T' }, 'user'],
  [{ role: 'lead', task: 'T', user: 'ann' }, 'role'],
])('%j gives a 400 that names %s', async (body, name) => {
  const api = await sampleService();
  expect(await api(`POST ${path}`, body)).toMatchObject({ status: 400, json: { errors: [{ in: 'body', name }] } });
});

test.each(['json', 'xml'])('an assignment can be sent back as it was read in %s, and gets a new id', async (format) => {
  const api = await sampleService();
  const { text, headers } = await api.get(`${path}/1?format=${format}`);
  const sendBack = () => api.raw(`POST ${path}`, text, { 'content-type': headers['content-type'] });
  expect((await sendBack()).status).toBe(409);
  await api(`DELETE ${path}/1`);
  expect(await sendBack()).toMatchObject({ status: 201, json: { id: 2, task: 'T', user: 'ann' } });
});

test('the same assignment twice gives 409', async () => {
  const api = await sampleService();
  expect((await api(`POST ${path}`, { task: 'T', user: 'ann' })).status).toBe(409);
});

test('an id must be an integer, and may be any', async () => {
  const api = await sampleService();
  for (const id of ['abc', '1.5', '99999999999999999999']) {
    expect(await api.get(`${path}/${id}`)).toMatchObject({ status: 400, json: { errors: [{ name: 'id' }] } });
  }
  for (const id of ['0', '-1', '9007199254740991']) expect((await api.get(`${path}/${id}`)).status).toBe(404);
});

test.each(['PUT', 'PATCH'])('%s gives 405', async (method) => {
  const api = await sampleService();
  const { status, headers } = await api(`${method} ${path}/1`, {});
  expect([status, headers.allow.split(', ').sort()]).toEqual([405, ['DELETE', 'GET', 'HEAD', 'OPTIONS']]);
});

test("another project has neither this one's assignments nor its tasks", async () => {
  const api = await sampleService();
  await api('PUT /projects/Q');
  expect((await api.get('/projects/Q/assignments/1')).status).toBe(404);
  expect((await api('DELETE /projects/Q/assignments/1')).status).toBe(404);
  expect((await api('POST /projects/Q/assignments', { task: 'T', user: 'ann' })).status).toBe(400);
});

test.each([
  ['/projects/P/tasks', 'T', { id: 1, task: 'new', user: 'ann' }],
  ['/users', 'ann', { id: 1, task: 'T', user: 'new' }],
])('an assignment follows a rename in %s, and goes with a delete', async (collection, name, renamed) => {
  const api = await sampleService();
  await api(`PATCH ${collection}/${name}`, { name: 'new' });
  expect((await api.get(path)).json).toEqual([renamed]);
  await api(`DELETE ${collection}/new`);
  expect((await api.get(path)).json).toEqual([]);
});
