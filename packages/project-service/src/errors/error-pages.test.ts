import { expect, onTestFinished, test } from 'vitest';
import { runSql } from '#support/database';
import { startService } from '#support/service';
import { apiOf, BASE, BROWSER, PNG, sampleService } from '#support/service-api';

const TASK = '/projects/P/tasks/T';

const hiddenEtag = (page) => /name="_if_match" value="([^"]+)"/.exec(page.text)?.[1].replaceAll('&quot;', '"');

test.each([
  ['/projects', { name: 'Q' }, '/projects/Q'],
  ['/projects/P', { _method: 'PUT', name: 'Q' }, '/projects/Q'],
  [TASK, { _method: 'PATCH', status: 'done' }, TASK],
  [TASK, { _method: 'DELETE' }, '/projects/P/tasks'],
  ['/projects/P/assignments/1', { _method: 'DELETE' }, '/projects/P/assignments'],
  ['/projects/P/logo', { _method: 'PUT', logo: PNG }, '/projects/P'],
])('a POST to %s that prefers HTML gets 303', async (path, fields, page) => {
  const api = await sampleService();
  const { status, headers } = await api.multipart(`POST ${path}`, fields, BROWSER);
  expect([status, headers.location]).toEqual([303, BASE + page]);
});

test('a real PUT keeps its status, whatever it prefers', async () => {
  const api = await sampleService();
  expect((await api.form('PUT /projects/Q', {}, BROWSER)).status).toBe(201);
});

test('a rejected form comes back with its message, all that was typed, and the ETag that it had', async () => {
  const api = await sampleService();
  const etag = hiddenEtag(await api.get(TASK, BROWSER));
  await api(`PATCH ${TASK}`, { description: 'Changed meanwhile' });
  const typed = { name: 'New name', description: 'Long work', status: 'done', due: '01/05/2027' };
  const page = await api.form(`POST ${TASK}`, { _method: 'PUT', _if_match: etag, ...typed }, BROWSER);
  expect([page.status, hiddenEtag(page)]).toEqual([400, etag]);
  for (const shown of ['value="New name"', 'Long work<', '"done" selected', 'value="01/05/2027"', 'It is ambiguous']) {
    expect(page.text).toContain(shown);
  }
});

test('a stale delete shows what is stored now, and can then be confirmed', async () => {
  const api = await sampleService();
  const remove = (page) => api.form(`POST ${TASK}`, { _method: 'DELETE', _if_match: hiddenEtag(page) }, BROWSER);
  const opened = await api.get(TASK, BROWSER);
  await api(`PATCH ${TASK}`, { description: 'Changed meanwhile' });
  const rejected = await remove(opened);
  expect(rejected).toMatchObject({ status: 412, text: expect.stringContaining('Changed meanwhile') });
  expect((await remove(rejected)).status).toBe(303);
});

test('an edit of a task that has gone comes back as a form for a new one', async () => {
  const api = await sampleService();
  const etag = hiddenEtag(await api.get(TASK, BROWSER));
  await api(`DELETE ${TASK}`);
  const page = await api.form(`POST ${TASK}`, { _method: 'PUT', _if_match: etag, description: 'Long work' }, BROWSER);
  expect([page.status, hiddenEtag(page)]).toEqual([412, undefined]);
  expect(page.text).toMatch(/renamed or deleted.*action="\/restservice\/v1\/projects\/P\/tasks".*Long work/s);
});

test('a form whose project has gone still shows what was typed', async () => {
  const api = await sampleService();
  const page = await api.form('POST /projects/gone/tasks', { name: 'T', description: 'Long work' }, BROWSER);
  expect(page).toMatchObject({ status: 404, text: expect.stringMatching(/There is no project.*Long work/s) });
});

test("a browser's errors are pages, with the error's headers and no ETag", async () => {
  const api = await sampleService();
  const { status, headers } = await api.form('POST /users/ann', {}, BROWSER);
  expect([status, headers.etag, headers.vary]).toEqual([405, undefined, 'Accept']);
  expect(headers).toMatchObject({ allow: expect.stringContaining('PUT'), 'content-type': 'text/html; charset=utf-8' });
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect((await api.form('POST /users/%00', { _method: 'PUT' }, BROWSER)).status).toBe(400);
});

test('a failure of the service is logged once, is not shown, and keeps the form', async () => {
  const api = apiOf(await startService());
  onTestFinished(api.send.close);
  await runSql(api.send.database, 'alter table users rename to mislaid');
  const page = await api.form('POST /users', { name: 'Long work' }, BROWSER);
  expect(page).toMatchObject({ status: 500, text: expect.stringContaining('value="Long work"') });
  const problem = await api.get('/users');
  expect(problem.json).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
  expect(api.send.errors).toHaveLength(2);
  expect(page.text).not.toContain(api.send.errors[0].message);
});
