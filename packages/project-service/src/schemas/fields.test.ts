import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { BASE, BROWSER, sampleService } from '#support/service-api';

test('values are accepted as people type them', async () => {
  const api = await sampleService();
  for (const [typed, stored] of [
    [{ status: 'Done' }, { status: 'done' }],
    [{ status: ' To do ' }, { status: 'todo' }],
    [{ status: '' }, { status: 'todo' }],
    [{ due: '2027/1/5' }, { due: '2027-01-05' }],
    [{ due: ' ' }, { due: null }],
    [{ name: '\u00a0T ' }, { name: 'T' }],
    [{ description: ' a\r\nb\vc\td ' }, { description: ' a\nb\nc\td ' }],
    [{ _anything: 'x' }, { name: 'T' }],
  ]) {
    expect(await api.form('PATCH /projects/P/tasks/T', typed)).toMatchObject({ status: 200, json: stored });
  }
});

test('an invalid value gets a 400 that names its field and the fix', async () => {
  const api = await sampleService();
  for (const [path, name, value, advice] of [
    ['/projects/P/tasks/T', 'due', '01/05/2027', 'YYYY-MM-DD: 2027-01-05 or 2027-05-01'],
    ['/projects/P/tasks/T', 'due', '2027-02-30', 'YYYY-MM-DD'],
    ['/projects/P/tasks/T', 'due', 20270105, 'YYYY-MM-DD'],
    ['/projects/P/tasks/T', 'status', 'finished', 'todo, doing or done'],
    ['/projects/P/tasks/T', 'constructor', 'x', 'name, description, status, due'],
    ['/projects/P', 'description', 'x'.repeat(10_001), '10000 characters'],
    ['/projects/P', 'description', { a: 1 }, 'text'],
    ['/projects/P', 'name', ' ', 'empty'],
    ['/projects/P', 'name', null, 'required'],
    ['/projects/P', 'name', '.', '"."'],
    ['/projects/P', 'name', ' .. ', '".."'],
    ['/projects/P', 'name', 'x'.repeat(201), '200 characters'],
    ['/projects/P', 'name', 'a\r\nSet-Cookie: b', 'U+000D'],
    ['/users/ann', 'email', 'ann at example.com', 'name@example.com'],
  ]) {
    const { status, json } = await api(`PATCH ${path}`, { [name]: value });
    expect([status, json.errors]).toEqual([400, [{ in: 'body', name, detail: expect.stringContaining(advice) }]]);
  }
});

test.each([
  ['\0', 'U+0000'],
  ['\ud800', 'U+D800'],
  ['\udc00', 'U+DC00'],
  ['\u001b', 'U+001B'],
])('%j is rejected in every field', async (character, code) => {
  const api = await sampleService();
  for (const [line, ...fields] of [
    ['PATCH /projects/P', 'name', 'description'],
    ['PATCH /projects/P/tasks/T', 'name', 'description'],
    ['PATCH /users/ann', 'name', 'fullName', 'email'],
    ['POST /projects/P/assignments', 'task', 'user'],
  ]) {
    const { status, json } = await api(line, Object.fromEntries(fields.map((field) => [field, `a@${character}b`])));
    const errors = fields.map((name) => ({ in: 'body', name, detail: expect.stringContaining(code) }));
    expect([status, json.errors]).toEqual([400, errors]);
  }
  for (const field of ['status', 'due']) {
    expect((await api('PATCH /projects/P/tasks/T', { [field]: character })).status).toBe(400);
  }
});

test.each(['%00', '%ED%A0%80', '%FF', '%2E%2E', '%20'])('%s as the name in a URL gives 400', async (name) => {
  const api = await sampleService();
  expect((await api(`PUT /users/${name}`)).status).toBe(400);
  expect((await api.get(`/users/${name}`)).status).toBe(400);
});

test.each(['a/b', '100%', '%2F', 'why?', '#1 + 2', '...', 'a\\b', '项目', "'; drop table tasks; --", '😀'.repeat(200)])(
  'the name %j can be reached at its Location',
  async (name) => {
    const api = await sampleService();
    const project = (await api('POST /projects', { name })).headers.location.slice(BASE.length);
    const { location } = (await api(`POST ${project}/tasks`, { name })).headers;
    expect(await (await fetch(api.send.origin + location)).json()).toMatchObject({ name });
  },
);

test('a name is stored in NFC, and found in either form', async () => {
  const api = await sampleService();
  const decomposed = encodeURIComponent('Cafe\u0301');
  expect((await api(`PUT /projects/${decomposed}`, { name: 'Café' })).json.name).toBe('Café');
  expect((await api('POST /projects', { name: 'Cafe\u0301' })).status).toBe(409);
  expect((await api.get(`/projects/${decomposed}/tasks`)).status).toBe(200);
});

test('a no-break space in a name is a space', async () => {
  const api = await sampleService();
  expect((await api('POST /projects', { name: 'Web\u00a0site' })).headers.location).toBe(`${BASE}/projects/Web%20site`);
});

test('markup in any field stays text in JSON, XML and every page', async () => {
  const api = await sampleService();
  const text = `"'></textarea><x-tag>&amp;]]>@x`;
  const key = encodeURIComponent(text);
  const project = `/projects/${key}`;
  await api(`PUT ${project}`, { description: text });
  await api(`PUT ${project}/tasks/${key}`, { description: text });
  const user = { name: text, fullName: text, email: text };
  expect((await api('POST /users', user)).json).toEqual(user);
  await api(`POST ${project}/assignments`, { task: text, user: text });

  const paths = ['', '/tasks', `/tasks/${key}`, '/assignments', '/assignments/2'].map((path) => project + path);
  for (const path of ['/projects', '/users', `/users/${key}`, ...paths]) {
    for (const format of ['xml', 'html']) {
      const { text: body } = await api.get(`${path}?format=${format}`);
      expect(body).toContain('&lt;x-tag&gt;&amp;amp;');
      expect(body).not.toMatch(/<x-tag|"'><|]]>/);
    }
  }
  const rejected = await api.form('POST /users', { ...user, [text]: text }, BROWSER);
  const notFound = await api.form(`POST /projects/${key}x/tasks`, { [text]: text }, BROWSER);
  expect([rejected.status, notFound.status]).toEqual([400, 404]);
  expect(rejected.text + notFound.text).not.toContain('<x-tag');
});

property('any text is rejected with a 400, or stored and found again', async () => {
  const api = await sampleService();
  const unit = fc.oneof(fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }), fc.constantFrom(...'a /%.\0\n'));
  const text = fc.string({ unit, maxLength: 6 });
  return fc.asyncProperty(text, text, async (name, description) => {
    const { status, headers, json } = await api('POST /projects', { name, description });
    expect([201, 400, 409]).toContain(status);
    if (status === 201) expect((await api.send(`GET ${headers.location}`)).json).toEqual(json);
  });
});
