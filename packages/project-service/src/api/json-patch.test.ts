import { expect, test } from 'vitest';
import { atOnce, BASE, sampleService, tally } from '#support/service-api';

const TYPE = { 'content-type': 'application/json-patch+json' };
const TASK = '/projects/P/tasks/T';
const replace = (path, value) => ({ op: 'replace', path, value });

test.each([
  ['/projects/P', 'description'],
  [TASK, 'description'],
  ['/users/ann', 'fullName'],
])('%s takes a JSON Patch, which fetch can also follow through a rename', async (path, field) => {
  const api = await sampleService();
  const before = (await api.get(path)).json;
  const patched = await api(`PATCH ${path}`, [{ op: 'copy', from: '/name', path: `/${field}` }], TYPE);
  expect([patched.status, patched.json]).toEqual([200, { ...before, [field]: before.name }]);

  const headers = { ...TYPE, 'if-match': patched.headers.etag };
  const body = JSON.stringify([replace('/name', 'new')]);
  const moved = await fetch(api.send.origin + BASE + path, { method: 'PATCH', headers, body });
  expect([moved.status, moved.redirected, await moved.json()]).toEqual([200, true, { ...patched.json, name: 'new' }]);
  expect((await api(`PATCH ${path}`, [], TYPE)).status).toBe(404);
});

test('a removed field takes its default, and a value is read as in any body', async () => {
  const api = await sampleService();
  const { json } = await api(`PATCH ${TASK}`, [{ op: 'remove', path: '/due' }, replace('/status', 'DONE')], TYPE);
  expect(json).toEqual({ name: 'T', description: 'The task', status: 'done', due: null });
});

test('a patch that is rejected changes nothing', async () => {
  const api = await sampleService();
  const before = await api.get(TASK);
  const failing = [replace('/description', 'New'), { op: 'test', path: '/status', value: 'todo' }];
  for (const [patch, status, code, headers] of [
    [failing, 409, 'patch.conflict'],
    [failing, 412, 'precondition.failed', { 'if-match': '"1"' }],
    [{ status: 'done' }, 400, 'patch.invalid'],
    [[replace('/status', 'asleep')], 400, 'input.invalid'],
    [[{ op: 'add', path: '/colour', value: 'red' }], 400, 'input.invalid'],
    [[replace('', null)], 400, 'input.invalid'],
  ]) {
    expect((await api(`PATCH ${TASK}`, patch, { ...TYPE, ...headers })).json).toMatchObject({ status, code });
  }
  expect((await api.get(TASK)).headers.etag).toBe(before.headers.etag);
});

test('of twenty patches that test one value, one wins', async () => {
  const api = await sampleService();
  const claim = (index) => [
    { op: 'test', path: '/description', value: 'The task' },
    replace('/description', `${index}`),
  ];
  expect(tally(await atOnce(20, (index) => api(`PATCH ${TASK}`, claim(index), TYPE)))).toEqual({ 200: 1, 409: 19 });
});

test('merge patches of different fields at once all hold', async () => {
  const api = await sampleService();
  const changes = [{ description: 'New' }, { status: 'done' }, { due: null }];
  expect(tally(await atOnce(3, (index) => api(`PATCH ${TASK}`, changes[index])))).toEqual({ 200: 3 });
  expect((await api.get(TASK)).json).toEqual(Object.assign({ name: 'T' }, ...changes));
});

const holds = (path, value) => ({ op: 'test', path, value });
const TASK_BEFORE = { name: 'T', description: 'The task', status: 'doing', due: '2027-01-05' };

test.each([
  ['tests the old name', [holds('/name', 'T'), replace('/name', ' new ')], {}],
  [
    'tests fields that it keeps and fields that it changes',
    [holds('/due', '2027-01-05'), holds('/status', 'doing'), replace('/status', 'DONE'), replace('/name', 'new')],
    { status: 'done' },
  ],
  ['tests the whole item', [holds('', TASK_BEFORE), replace('', { ...TASK_BEFORE, name: 'new' })], {}],
  ['removes a field', [holds('/name', 'T'), { op: 'remove', path: '/due' }, replace('/name', 'new')], { due: null }],
  [
    'copies the old name',
    [{ op: 'copy', from: '/name', path: '/description' }, replace('/name', 'new')],
    { description: 'T' },
  ],
])('fetch follows a rename by a patch that %s, with or without If-Match', async (_title, patch, changes) => {
  for (const isConditional of [false, true]) {
    const api = await sampleService();
    const headers = { ...TYPE, ...(isConditional && { 'if-match': (await api.get(TASK)).headers.etag }) };
    const body = JSON.stringify(patch);
    const moved = await fetch(api.send.origin + BASE + TASK, { method: 'PATCH', headers, body });
    const expected = { ...TASK_BEFORE, ...changes, name: 'new' };
    expect([moved.status, moved.redirected, await moved.json()]).toEqual([200, true, expected]);
    expect((await api.get('/projects/P/tasks/new')).json).toEqual(expected);
  }
});

test('after a rename, a patch that is not its repeat is still tested', async () => {
  const api = await sampleService();
  const patch = (operations) => api('PATCH /projects/P/tasks/new', operations, TYPE);
  const rename = [holds('/name', 'T'), replace('/name', 'new')];
  await api(`PATCH ${TASK}`, rename, TYPE);
  for (const operations of [
    [holds('/name', 'T')],
    [holds('/status', 'todo'), replace('/status', 'doing')],
    [holds('/status', 'todo'), ...rename],
    [...rename, replace('/status', 'done')],
    [...rename, holds('/name', 'T')],
  ]) {
    expect((await patch(operations)).status, JSON.stringify(operations)).toBe(409);
  }
  await patch([replace('/status', 'done')]);
  expect((await patch(rename)).status).toBe(409);
});
