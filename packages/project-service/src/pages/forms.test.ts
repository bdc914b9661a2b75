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
