import { describe, expect, test } from 'vitest';
import { atOnce, BASE, BROWSER, emptyService, PNG, sampleService, tally } from '#support/service-api';

const ITEMS = ['/projects/P', '/projects/P/tasks/T', '/users/ann'];
const ASSIGNMENT = '/projects/P/assignments/1';
const REPORT = '/projects/P?format=pdf';

const readEtag = async (api, path, headers = {}) => (await api.get(path, headers)).headers.etag;

describe('reads', () => {
  test.each([...ITEMS, ASSIGNMENT])('%s has an ETag for each representation, and gives 304 for it', async (path) => {
    const api = await sampleService();
    const accepts = ['application/json', 'application/xml', 'text/xml', 'text/html'];
    const etags = await Promise.all(accepts.map((accept) => readEtag(api, path, { accept })));
    expect(new Set(etags).size).toBe(4);
    for (const [index, accept] of accepts.entries()) {
      const same = await api.get(path, { accept, 'if-none-match': etags[index], 'cache-control': 'no-cache' });
      expect(same).toMatchObject({ status: 304, text: '', headers: { etag: etags[index], vary: 'Accept' } });
      expect((await api.get(path, { accept, 'if-none-match': etags.at(index - 1) })).status).toBe(200);
    }
  });

  test.each([{}, BROWSER])('a collection gives 304 until it changes (%j)', async (headers) => {
    const api = await sampleService();
    const precondition = { ...headers, 'if-none-match': await readEtag(api, '/projects/P/tasks', headers) };
    expect((await api.get('/projects/P/tasks', precondition)).status).toBe(304);
    await api('PATCH /projects/P/tasks/T', { status: 'done' });
    expect((await api.get('/projects/P/tasks', precondition)).status).toBe(200);
  });

  test.each([
    [ASSIGNMENT, 'PATCH /projects/P/tasks/T', { name: 'U' }],
    [ASSIGNMENT, 'PATCH /users/ann', { name: 'anne' }],
    [REPORT, 'PATCH /projects/P', { description: 'New' }],
    [REPORT, 'PUT /projects/P/tasks/U', {}],
    [REPORT, 'PATCH /projects/P/tasks/T', { status: 'done' }],
    [REPORT, 'DELETE /projects/P/tasks/T', undefined],
    [REPORT, `DELETE ${ASSIGNMENT}`, undefined],
    [REPORT, 'POST /projects/P/assignments', { task: 'T', user: 'bo' }],
    [REPORT, 'PATCH /users/ann', { fullName: 'Anne' }],
    [REPORT, 'DELETE /users/ann', undefined],
  ])('the ETag of %s changes with %s %j', async (path, line, body) => {
    const api = await sampleService();
    await api('PUT /users/bo');
    const { etag } = (await api(`HEAD ${path}`)).headers;
    expect((await api.get(path, { 'if-none-match': etag })).status).toBe(304);
    await api(line, body);
    expect((await api(`HEAD ${path}`, undefined, { 'if-none-match': etag })).status).toBe(200);
  });

  test('an ETag is not reused after a delete', async () => {
    const api = await emptyService();
    const etags = new Set();
    for (let round = 0; round < 5; round++) {
      etags.add((await api('PUT /projects/P')).headers.etag);
      await api('DELETE /projects/P');
    }
    expect(etags.size).toBe(5);
  });
});

describe.each(ITEMS)('writes to %s', (path) => {
  test('a write responds with the ETag that a read then gives', async () => {
    const api = await sampleService();
    for (const headers of [{}, { accept: 'application/xml' }]) {
      expect((await api(`PUT ${path}`, {}, headers)).headers.etag).toBe(await readEtag(api, path, headers));
    }
  });

  test('If-Match passes with the ETag of any representation, and a stale one changes nothing', async () => {
    const api = await sampleService();
    const precondition = { 'if-match': await readEtag(api, `${path}?format=xml`) };
    const current = await api(`PATCH ${path}`, {}, precondition);
    expect(current.status).toBe(200);
    for (const method of ['PUT', 'PATCH', 'DELETE']) {
      const rejected = await api(`${method} ${path}`, {}, precondition);
      expect(rejected).toMatchObject({ status: 412, json: { code: 'precondition.failed' } });
      expect(rejected.json.detail).toContain('has changed. If-Match');
    }
    expect(await api.get(path)).toMatchObject({ json: current.json, headers: { etag: current.headers.etag } });
  });

  test.each(['PUT', 'PATCH'])('of twenty writers with one If-Match, one wins (%s)', async (method) => {
    const api = await sampleService();
    const precondition = { 'if-match': await readEtag(api, path) };
    expect(tally(await atOnce(20, () => api(`${method} ${path}`, {}, precondition)))).toEqual({ 200: 1, 412: 19 });
  });

  test('of twenty creators with If-None-Match: *, one wins', async () => {
    const api = await sampleService();
    const responses = await atOnce(20, () => api(`PUT ${path}2`, {}, { 'if-none-match': '*' }));
    expect(tally(responses)).toEqual({ 201: 1, 412: 19 });
    expect(responses.find(({ status }) => status === 412).json.detail).toContain('If-None-Match');
  });

  test('If-Match does not create what is missing', async () => {
    const api = await sampleService();
    const precondition = { 'if-match': await readEtag(api, path) };
    expect((await api(`DELETE ${path}`, undefined, precondition)).status).toBe(204);
    expect((await api(`PUT ${path}`, {}, precondition)).status).toBe(412);
    expect((await api(`DELETE ${path}`, undefined, precondition)).status).toBe(404);
  });

  test.each(['PUT', 'PATCH'])('fetch follows a rename by %s with If-Match to a 200', async (method) => {
    const api = await sampleService();
    const headers = { 'content-type': 'application/json', 'if-match': await readEtag(api, path) };
    const response = await fetch(api.send.origin + BASE + path, { method, headers, body: '{"name":"新"}' });
    expect([response.status, response.redirected, (await response.json()).name]).toEqual([200, true, '新']);
  });
});

test('the ETag from before a rename passes only for a repeat, and only until the next change', async () => {
  const api = await sampleService();
  const precondition = { 'if-match': await readEtag(api, '/users/ann') };
  await api('PATCH /users/ann', { name: 'anne' }, precondition);
  const repeat = () => api('PATCH /users/anne', { name: 'anne' }, precondition);
  expect((await api('PATCH /users/anne', { fullName: 'Other' }, precondition)).status).toBe(412);
  expect((await api('DELETE /users/anne', undefined, precondition)).status).toBe(412);
  expect((await repeat()).status).toBe(200);
  await api('PATCH /users/anne', { email: '' });
  expect((await repeat()).status).toBe(412);
});

test("a change to a task does not fail a project's If-Match", async () => {
  const api = await sampleService();
  const { etag } = (await api(`HEAD ${REPORT}`)).headers;
  await api('PATCH /projects/P/tasks/T', { status: 'done' });
  expect((await api('PUT /projects/P', {}, { 'if-match': etag })).status).toBe(200);
});

test('an assignment and a logo are deleted only with their current ETag', async () => {
  const api = await sampleService();
  await api.multipart('PUT /projects/P/logo', { logo: PNG });
  for (const path of [ASSIGNMENT, '/projects/P/logo']) {
    expect((await api(`DELETE ${path}`, undefined, { 'if-match': '"1"' })).status).toBe(412);
    expect((await api(`DELETE ${path}`, undefined, { 'if-match': await readEtag(api, path) })).status).toBe(204);
  }
});

test('concurrent creates, renames and assignments have one winner, and no 500', async () => {
  const api = await sampleService();
  expect(tally(await atOnce(10, () => api('PUT /users/same')))).toEqual({ 201: 1, 200: 9 });
  expect(tally(await atOnce(10, () => api('POST /projects', { name: 'same' })))).toEqual({ 201: 1, 409: 9 });
  const assignments = await atOnce(10, () => api('POST /projects/P/assignments', { task: 'T', user: 'same' }));
  expect(tally(assignments)).toEqual({ 201: 1, 409: 9 });
  await atOnce(10, (index) => api(`PUT /users/u${index}`));
  const renames = await atOnce(10, (index) => api(`PATCH /users/u${index}`, { name: 'wanted' }));
  expect(tally(renames)).toEqual({ 301: 1, 409: 9 });
});

test('writes under a project that is being deleted succeed or give 404', async () => {
  const api = await sampleService();
  const responses = await atOnce(20, (index) =>
    api(index === 5 ? 'DELETE /projects/P' : `PUT /projects/P/tasks/${index}`),
  );
  expect(responses.filter(({ status }) => status !== 201 && status !== 404)).toMatchObject([{ status: 204 }]);
});

test('a weak ETag gets a 412 that names the cause, and does not claim a change', async () => {
  const api = await sampleService();
  const { etag } = (await api.get('/projects/P')).headers;
  const { status, json } = await api('PUT /projects/P', {}, { 'if-match': `W/${etag}` });
  expect([status, json.detail]).toEqual([412, expect.stringMatching(/^If-Match holds a weak ETag.*proxy/)]);
  expect(json.detail).not.toContain('changed');
});
