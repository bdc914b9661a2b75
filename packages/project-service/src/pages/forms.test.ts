import { expect, test } from 'vitest';
import { BASE, BROWSER, sampleService } from '#support/service-api';

const TASK = '/projects/P/tasks/T';
const AS_OPENED = { name: 'T', description: 'The task', status: 'doing', due: '2027-01-05' };

const hidden = (page, name) =>
  new RegExp(`name="${name}" value="([^"]+)"`).exec(page.text)[1].replaceAll('&quot;', '"');

/** Posts the task's edit form of a page. */
const save = (api, page, fields) =>
  api.form(
    `POST ${TASK}`,
    { _method: 'PUT', _if_match: hidden(page, '_if_match'), _was: hidden(page, '_was'), ...fields },
    BROWSER,
  );

test('the edited fields are still known after a validation error', async () => {
  const api = await sampleService();
  const opened = await api.get(TASK, BROWSER);
  await api(`PATCH ${TASK}`, { description: 'Theirs' });
  const rejected = await save(api, opened, { ...AS_OPENED, due: 'soon' });
  const conflict = await save(api, rejected, { ...AS_OPENED, due: '2028-02-02' });
  expect([rejected.status, conflict.status]).toEqual([400, 412]);
  expect(conflict.text).toMatch(/\nTheirs<\/textarea>.*value="2028-02-02"/s);
  expect(conflict.text).not.toContain('They changed this too');
});

test('a field that was emptied counts as edited, and one that both changed alike is not marked', async () => {
  const api = await sampleService();
  const opened = await api.get(TASK, BROWSER);
  await api(`PATCH ${TASK}`, { status: 'done' });
  const { text } = await save(api, opened, { ...AS_OPENED, description: '', status: 'done' });
  expect(text).toMatch(/>\n<\/textarea>.*"done" selected/s);
  expect(text).not.toContain('They changed this too');
});

test("_back leads only to one of the service's own pages", async () => {
  const api = await sampleService();
  const after = async (_back) =>
    (await api.form(`POST ${TASK}`, { _method: 'PATCH', status: 'done', _back }, BROWSER)).headers.location;
  const list = `${BASE}/projects/P/tasks?status=doing#row-3`;
  expect(await after(list)).toBe(list);
  for (const other of ['https://example.com/', '//example.com', `${BASE}/\r\nX: y`]) {
    expect(await after(other)).toBe(BASE + TASK);
  }
});

test.each([
  ['a word '.repeat(30), `${'a word '.repeat(17)}a …`],
  ['three words here '.repeat(9), `${'three words here '.repeat(7)}…`],
  ['计'.repeat(200), `${'计'.repeat(120)} …`],
  ['One line\nand another', 'One line …'],
  ['All of it', 'All of it'],
])('a list shows the start of %j, and cuts no word', async (description, start) => {
  const api = await sampleService();
  await api('PATCH /projects/P/tasks/T', { description });
  expect((await api.get('/projects/P/tasks', BROWSER)).text).toContain(`>${start}</small>`);
});

test('the new-task form assigns the task, and adds nothing if the assignee does not exist', async () => {
  const api = await sampleService();
  const add = (name, assignee) => api.form('POST /projects/P/tasks', { name, assignee }, BROWSER);
  const rejected = await add('U', 'nobody');
  expect(rejected.status).toBe(400);
  expect(rejected.text).toMatch(
    /value="U".*value="nobody".*<option value="ann">.*id="error-assignee">There is no user/s,
  );
  const statuses = [await add('T', 'ann'), await add('U', ' ann '), await add('V', '')].map(({ status }) => status);
  expect(statuses).toEqual([409, 303, 303]);
  expect(await api.all('/projects/P/tasks?user=ann')).toMatchObject([{ name: 'T' }, { name: 'U' }]);
  expect(await api.all('/projects/P/tasks')).toHaveLength(3);
});

test.each([
  ['See https://example.com/a?b=1&c=2#d.', ['https://example.com/a?b=1&amp;c=2#d']],
  [
    '(HTTP://example.com/a), or [it](https://example.com/b_(c))!',
    ['HTTP://example.com/a', 'https://example.com/b_(c)'],
  ],
  ['见https://example.com/计划。还有 <http://[::1]:80/>', ['https://example.com/计划', 'http://[::1]:80/']],
  ['"https://example.com/"onclick="x" https://example.com/a\u202eb', ['https://example.com/', 'https://example.com/a']],
  ['javascript:alert(1) data:text/html,x ftp://example.com www.example.com xhttp://a https:// http://... <a>', []],
])('in the description %j, the links are %j and the rest is text', async (description, urls) => {
  const api = await sampleService();
  for (const path of ['/projects/P', TASK]) await api(`PATCH ${path}`, { description });
  const escaped = description.replace(
    /[&<>"]/g,
    (each) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[each]};`,
  );
  for (const path of ['/projects', '/projects/P', '/projects/P/tasks', TASK]) {
    const { text } = await api.get(path, BROWSER);
    const link = /<a href="([^"]*)" rel="noreferrer">\1<\/a>/g;
    expect(Array.from(text.matchAll(link), ([, url]) => url)).toEqual(urls);
    expect(text.replace(link, '$1')).toContain(`dir="auto">${escaped}<`);
  }
});

test('a URL that a list cuts off is not a link there', async () => {
  const api = await sampleService();
  await api(`PATCH ${TASK}`, { description: `https://example.com/${'a'.repeat(200)}` });
  expect((await api.get('/projects/P/tasks', BROWSER)).text).toMatch(/"auto">https:\/\/example.com\/a{100} …</);
});
