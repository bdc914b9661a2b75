import { expect, test } from 'vitest';
import { atOnce, BASE, emptyService, sampleService } from '#support/service-api';

const IN_BYTE_ORDER = ['10', '9', 'B', 'Z', '_', 'a b', 'a&b=c', 'a+b', 'a>;"b', 'ab', 'é', '项目', 'ｚ', '😀'];

test.each(['/projects', '/projects/10/tasks', '/users'])('%s is paged in the byte order of names', async (path) => {
  const api = await emptyService();
  await api('PUT /projects/10');
  for (const name of IN_BYTE_ORDER.toReversed()) await api(`POST ${path}`, { name });
  for (const limit of [1, 5, 1000]) {
    expect((await api.all(`${path}?limit=${limit}`)).map(({ name }) => name)).toEqual(IN_BYTE_ORDER);
  }
});

test('a page has 100 items, and a Link header only if more follow', async () => {
  const api = await emptyService();
  await atOnce(100, (index) => api(`PUT /users/u${100 + index}`));
  expect((await api.get('/users')).headers.link).toBeUndefined();
  await api('PUT /users/u200');
  const { json, headers } = await api.get('/users');
  expect([json.length, headers.link]).toEqual([100, `<${BASE}/users?after=u199>; rel="next"`]);
});

test('the next page starts at its key, though the item with that key has gone', async () => {
  const api = await emptyService();
  for (const name of 'abcd') await api(`PUT /users/${name}`);
  const { headers } = await api.get('/users?limit=2&format=xml');
  expect(headers.link).toBe(`<${BASE}/users?after=b&limit=2&format=xml>; rel="next"`);
  await api('DELETE /users/b');
  expect((await api.get('/users?after=b')).json.map(({ name }) => name)).toEqual(['c', 'd']);
});

test('assignments are paginated by id', async () => {
  const api = await sampleService();
  for (const user of 'kjihgfedcba') {
    await api(`PUT /users/${user}`);
    await api('POST /projects/P/assignments', { task: 'T', user });
  }
  const ids = (await api.all('/projects/P/assignments?limit=5')).map(({ id }) => id);
  expect(ids).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});

test.each(['limit=many', 'limit=0', 'limit=1001', 'after=%00'])('%s gives a 400 that names it', async (query) => {
  const api = await emptyService();
  const errors = [{ in: 'query', name: query.split('=')[0] }];
  expect(await api.get(`/projects?${query}`)).toMatchObject({ status: 400, json: { errors } });
});
