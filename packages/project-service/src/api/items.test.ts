import { describe, expect, test } from 'vitest';
import { BASE, emptyService, sampleService } from '#support/service-api';

describe.each([
  { path: '/projects', defaults: { description: '' }, fields: { description: 'Text' }, one: { description: 'Other' } },
  {
    path: '/projects/P/tasks',
    defaults: { description: '', status: 'todo', due: null },
    fields: { description: 'Text', status: 'done', due: '2027-03-01' },
    one: { status: 'doing' },
  },
  {
    path: '/users',
    defaults: { fullName: '', email: '' },
    fields: { fullName: 'Bo Example', email: 'bo@example.com' },
    one: { fullName: 'Bo' },
  },
])('$path', ({ path, defaults, fields, one }) => {
  test('POST creates an item once', async () => {
    const api = await sampleService();
    const created = await api(`POST ${path}`, { name: 'a', ...fields });
    expect(created).toMatchObject({ status: 201, headers: { location: `${BASE}${path}/a` } });
    expect(created.json).toEqual({ name: 'a', ...fields });
    const again = await api(`POST ${path}`, { name: 'a' });
    expect(again).toMatchObject({ status: 409, json: { code: 'resource.exists', errors: [{ name: 'name' }] } });
    expect((await api.get(`${path}/a`)).json).toEqual({ name: 'a', ...fields });
    expect(await api(`POST ${path}`, fields)).toMatchObject({ status: 400, json: { errors: [{ name: 'name' }] } });
  });

  test('PUT creates an item, then replaces all of it', async () => {
    const api = await sampleService();
    const created = await api(`PUT ${path}/a`, fields);
    expect(created).toMatchObject({ status: 201, headers: { location: `${BASE}${path}/a` } });
    const replaced = await api(`PUT ${path}/a`, { name: 'a', ...one });
    expect([replaced.status, replaced.json]).toEqual([200, { name: 'a', ...defaults, ...one }]);
    const emptied = await api(`PUT ${path}/a`);
    expect([emptied.status, emptied.json]).toEqual([200, { name: 'a', ...defaults }]);
    expect((await api.get(`${path}/a`)).json).toEqual(emptied.json);
  });

  test('PATCH changes only the fields sent, and null resets one', async () => {
    const api = await sampleService();
    expect((await api(`PATCH ${path}/a`, one)).status).toBe(404);
    await api(`PUT ${path}/a`, fields);
    const patched = await api(`PATCH ${path}/a`, one);
    expect([patched.status, patched.json]).toEqual([200, { name: 'a', ...fields, ...one }]);
    const nulls = Object.fromEntries(Object.keys(fields).map((key) => [key, null]));
    await api(`PATCH ${path}/a`, nulls, { 'content-type': 'application/merge-patch+json' });
    expect((await api.get(`${path}/a`)).json).toEqual({ name: 'a', ...defaults });
  });

  test.each(['PUT', 'PATCH'])('%s with another name renames', async (method) => {
    const api = await sampleService();
    await api(`PUT ${path}/a`, fields);
    await api(`PUT ${path}/taken`);
    expect((await api(`${method} ${path}/a`, { name: 'taken' })).status).toBe(409);
    expect((await api.get(`${path}/a`)).json).toEqual({ name: 'a', ...fields });

    const moved = await api(`${method} ${path}/a`, { name: 'b c', ...fields });
    expect(moved).toMatchObject({ status: 301, headers: { location: `${BASE}${path}/b%20c` }, json: { name: 'b c' } });
    expect((await api.get(`${path}/a`)).status).toBe(404);
    expect((await api.get(`${path}/b%20c`)).json).toEqual({ name: 'b c', ...fields });

    const nothing = await api(`${method} ${path}/a`, { name: 'd' });
    expect(nothing).toMatchObject({ status: 400, json: { detail: expect.stringContaining('"a" to rename') } });
    expect((await api.get(`${path}/d`)).status).toBe(404);
  });

  test('DELETE gives 204, then 404, also as a POST with _method', async () => {
    const api = await sampleService();
    await api(`PUT ${path}/a`);
    expect((await api.form(`POST ${path}/a`, { _method: 'delete' })).status).toBe(204);
    expect(await api(`DELETE ${path}/a`)).toMatchObject({ status: 404, json: { code: 'resource.not.found' } });
    expect((await api.get(`${path}/a`)).status).toBe(404);
  });

  test('a trailing slash changes nothing, and letter case does', async () => {
    const api = await sampleService();
    expect((await api(`PUT ${path}/a/`)).status).toBe(201);
    expect((await api(`POST ${path}/`, { name: 'A' })).status).toBe(201);
    expect((await api.get(`${path}/a/`)).json.name).toBe('a');
    expect((await api.get(`${path}/`)).json).toEqual((await api.get(path)).json);
  });
});

test('a renamed project keeps its tasks and assignments', async () => {
  const api = await sampleService();
  await api('PATCH /projects/P', { name: 'Q' });
  expect((await api.get('/projects/Q/tasks/T')).json.description).toBe('The task');
  expect((await api.get('/projects/Q/assignments')).json).toEqual([{ id: 1, task: 'T', user: 'ann' }]);
  expect((await api.get('/projects/P/tasks')).status).toBe(404);
});

test('a deleted project takes its tasks and assignments, and leaves the users', async () => {
  const api = await sampleService();
  await api('DELETE /projects/P');
  await api('PUT /projects/P');
  expect((await api.get('/projects/P/tasks')).json).toEqual([]);
  expect((await api.get('/projects/P/assignments')).json).toEqual([]);
  expect((await api.get('/users/ann')).status).toBe(200);
});

test('each project has tasks of its own', async () => {
  const api = await sampleService();
  await api('PUT /projects/Q');
  expect((await api('PUT /projects/Q/tasks/T')).status).toBe(201);
  await api('DELETE /projects/Q/tasks/T');
  expect((await api.get('/projects/Q/tasks')).json).toEqual([]);
  expect((await api.get('/projects/P/tasks/T')).status).toBe(200);
});

test('anything under a project that does not exist gives 404, whatever else is wrong', async () => {
  const api = await emptyService();
  const lines = ['GET tasks', 'POST tasks', 'GET assignments', 'POST assignments', 'GET assignments/1'].concat(
    ['GET', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} tasks/T`),
    ['DELETE assignments/1', 'GET logo', 'PUT logo', 'DELETE logo'],
  );
  for (const line of lines) {
    const { status, json } = await api(line.replace(' ', ' /projects/none/'));
    expect([line, status, json.detail]).toEqual([line, 404, 'There is no project "none".']);
  }
  expect((await api.get('/projects/%00/tasks')).status).toBe(404);
});

test('/ leads to the projects, /health asks the database, and other URLs give 404', async () => {
  const { send } = await emptyService();
  expect(await send('GET /')).toMatchObject({ status: 302, headers: { location: `${BASE}/projects` } });
  expect(await send('GET /health')).toMatchObject({ status: 200, json: { status: 'ok' } });
  expect(await send('GET /nothing')).toMatchObject({ status: 404, json: { code: 'route.not.found' } });
});
