import { afterAll, beforeAll, expect, test } from 'vitest';
import { startService } from '#support/service';
import { apiOf, BASE } from '#support/service-api';

const TASKS = [
  { name: 'Audit', description: 'Cover 100% of the Código', status: 'doing', due: '2999-03-01', users: ['ann'] },
  { name: 'Brief', description: '', status: 'todo', due: null, users: ['ann', 'bo & co'] },
  { name: 'Code review', description: 'snake_case', status: 'done', due: '2001-01-05', users: ['bo & co'] },
  { name: 'Demo', description: '100 snakeXcase', status: 'todo', due: '2001-01-05', users: ['ann'] },
  { name: 'Export', description: 'The code\nin\u00a0full', status: 'todo', due: null, users: [] },
  { name: 'Fix', description: 'Bad CODE', status: 'doing', due: '2000-12-31', users: ['ann'] },
];

let api;
beforeAll(async () => {
  api = apiOf(await startService());
  for (const name of ['ann', 'bo & co']) await api('POST /users', { name });
  for (const name of ['P', 'Q']) await api('POST /projects', { name });
  for (const { users, ...task } of TASKS) {
    await api('POST /projects/P/tasks', task);
    for (const user of users) await api('POST /projects/P/assignments', { task: task.name, user });
  }
  await api('POST /projects/Q/tasks', { name: 'Agenda' });
  await api('POST /projects/Q/assignments', { task: 'Agenda', user: 'ann' });
});
afterAll(() => api.send.close());

test.each([
  ['status=todo', 'BDE'],
  ['status=To+Do', 'BDE'],
  ['user=bo+%26+co', 'BC'],
  ['status=open', 'ABDEF'],
  ['status=Open&sort=due', 'FDABE'],
  ['status=open&user=bo+%26+co', 'B'],
  ['status=open&q=code', 'EF'],
  ['user=nobody', ''],
  ['q=cOdE', 'CEF'],
  ['q=C%C3%93DIGO', 'A'],
  ['q=100%25', 'A'],
  ['q=e_c', 'C'],
  ['q=code%0D%0Ain%C2%A0full', 'E'],
  ['q=in+full', 'E'],
  ['sort=due', 'FCDABE'],
  ['sort=+Due', 'FCDABE'],
  ['overdue=true', 'DF'],
  ['status=todo&user=ann&sort=due', 'DB'],
  ['q=code&sort=due', 'FCE'],
  ['status=doing&user=ann&q=d&sort=due&overdue=true', 'F'],
  ['status=&user=&q=&sort=&overdue=', 'ABCDEF'],
])('?%s gives %j, in pages of any size', async (query, initials) => {
  for (const limit of [1, 2, 100]) {
    const tasks = await api.all(`/projects/P/tasks?${query}&limit=${limit}`);
    expect(tasks.map(({ name }) => name[0]).join('')).toBe(initials);
  }
});

test.each([
  ['status=asleep', 'status'],
  ['status=todo&status=done', 'status'],
  ['sort=size', 'sort'],
  ['q=%00', 'q'],
  ['user=%00', 'user'],
  ['sort=due&after=Demo', 'afterDue'],
  ['sort=due&after=Demo&afterDue=soon', 'afterDue'],
])('?%s gives a 400 that names %s', async (query, name) => {
  const errors = [{ in: 'query', name }];
  expect(await api.get(`/projects/P/tasks?${query}`)).toMatchObject({ status: 400, json: { errors } });
});

test('the link says where a page by date starts, also among the tasks that have none', async () => {
  const nextLink = async (limit) => (await api.get(`/projects/P/tasks?sort=due&limit=${limit}`)).headers.link;
  expect(await nextLink(1)).toBe(
    `<${BASE}/projects/P/tasks?after=Fix&sort=due&limit=1&afterDue=2000-12-31>; rel="next"`,
  );
  expect(await nextLink(5)).toContain('afterDue=none');
});

test("a user's tasks are listed across projects, without what only the store needs", async () => {
  expect(await api.all('/users/ann/tasks?status=todo&limit=1')).toEqual([
    { project: 'P', name: 'Brief', status: 'todo', due: null },
    { project: 'P', name: 'Demo', status: 'todo', due: '2001-01-05' },
    { project: 'Q', name: 'Agenda', status: 'todo', due: null },
  ]);
  expect((await api.get('/users/nobody/tasks')).status).toBe(404);
});

test("status=open also filters a user's tasks, and is no status that a task can have", async () => {
  const names = async (user) => (await api.all(`/users/${user}/tasks?status=open&limit=2`)).map(({ name }) => name);
  expect(await names('ann')).toEqual(['Audit', 'Brief', 'Demo', 'Fix', 'Agenda']);
  expect(await names('bo%20%26%20co')).toEqual(['Brief']);
  expect((await api('PATCH /projects/P/tasks/Fix', { status: 'open' })).status).toBe(400);
});
