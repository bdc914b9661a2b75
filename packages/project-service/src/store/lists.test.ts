import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { addProject, always, emptyDatabase, storeOn } from '#support/store';
import { STATUSES } from '../model.ts';

const TODAY = '2027-01-05';
const DATES = [null, '0001-01-01', '2027-01-04', TODAY, '9999-12-31'];
/** In UTF-16 the emoji sorts ahead of ～, and in a language's order a ahead of B. */
const STEMS = ['a', 'B', 'a b', 'a-b', 'Ä', 'none', '10', '9', '～', '🙂', '%', '_'];

const inBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const byName = (a, b) => inBytes(a.name, b.name);
const byDue = (a, b) => Number(a.due === null) - Number(b.due === null) || inBytes(a.due ?? '', b.due ?? '');
const isOverdue = ({ status, due }) => status !== 'done' && due !== null && due < TODAY;
const names = (items) => items.map(({ name }) => name);

async function emptyProject() {
  const store = await storeOn(await emptyDatabase());
  for (const name of ['ann', 'bob']) await store.users.add({ name });
  const project = await addProject(store, 'P');
  return { store, project, tasks: store.tasks(project) };
}

/** More tasks than a search reads at once. Each is assigned first and gets its name and fields afterwards. */
async function filledProject() {
  const { store, project, tasks } = await emptyProject();
  const model = [];
  for (let n = 0; n < 120; n++) {
    const users = [n % 2 === 0 && 'ann', n % 7 === 0 && 'bob'].filter(Boolean);
    const description = `${n % 11 === 0 ? 'long '.repeat(200) : ''}${n % 4 === 0 ? 'Needle' : 'hay'}`;
    const task = { name: `${STEMS[n % 12]}${n}`, description, status: STATUSES[n % 3], due: DATES[n % 5] };
    await tasks.add({ name: 'draft' });
    for (const user of users) await store.assignments(project).add({ task: 'draft', user });
    await tasks.put('draft', task, always);
    model.push({ ...task, users });
  }
  return { store, project, tasks, model };
}

const firstPage = async (list, query) => (await list.lazyPage(query)).all();

async function walk(list, query) {
  const items = [];
  for (let cursor = {}; cursor; ) {
    const page = await list.lazyPage({ ...query, ...cursor });
    for await (const batch of page.batches()) items.push(...batch);
    if (page.next) expect(await page.all()).toHaveLength(query.limit);
    cursor = page.next;
  }
  return items;
}

property('the filters combine, and the pages skip and repeat nothing', async () => {
  const { store, project, tasks, model } = await filledProject();
  const queries = fc.record({
    limit: fc.constantFrom(3, 10, 60, 1000),
    status: fc.constantFrom(undefined, 'open', ...STATUSES),
    user: fc.constantFrom(undefined, undefined, 'ann', 'bob', 'nobody'),
    q: fc.constantFrom(undefined, undefined, 'NEEDLE', 'hay'),
    overdueOn: fc.constantFrom(undefined, undefined, TODAY),
    sort: fc.constantFrom('name', 'due'),
  });
  return fc.asyncProperty(queries, async (query) => {
    const { status, user, q, overdueOn, sort } = query;
    const expected = model
      .filter(
        (task) =>
          (status === 'open' ? task.status !== 'done' : !status || task.status === status) &&
          (!user || task.users.includes(user)),
      )
      .filter(
        (task) => (!overdueOn || isOverdue(task)) && task.description.toUpperCase().includes(q?.toUpperCase() ?? ''),
      )
      .sort((a, b) => (sort === 'due' && byDue(a, b)) || byName(a, b));
    expect(await walk(tasks, query)).toEqual(expected.map(({ users, ...task }) => task));
    const shown = await walk(store.overview(project), query);
    expect(shown.map(({ name, assignees }) => [name, names(assignees)])).toEqual(
      expected.map((t) => [t.name, t.users]),
    );
  });
});

test("the counts tell each project's statuses and what is overdue", async () => {
  const { store, project, model } = await filledProject();
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 40]));
  counts.overdue = model.filter(isOverdue).length;
  expect(await store.overview(project).counts(TODAY)).toEqual(counts);
  await store.projects.add({ name: 'Empty' });
  const none = { todo: 0, doing: 0, done: 0, overdue: 0 };
  expect(Object.fromEntries(await store.countTasks(['P', 'Empty', 'Gone'], TODAY))).toEqual({ P: counts, Empty: none });
});

test('a search is plain text in any letter case, of any script', async () => {
  const { tasks } = await emptyProject();
  const texts = [
    'Äpfel',
    'Straße',
    'ΟΔΟΣ',
    'Привет',
    'İstanbul',
    '50% off',
    'a_b',
    'axb',
    'c:\\tmp',
    "it's",
    'ＡＰＩ 设计',
  ];
  for (const name of texts) await tasks.add({ name });
  await tasks.add({ name: 'Notes', description: 'two\nlines, CAFE\u0301' });
  const found = {
    äPFEL: ['Äpfel'],
    STRASSE: ['Straße'],
    οδος: ['ΟΔΟΣ'],
    οδοσ: ['ΟΔΟΣ'],
    пРИВ: ['Привет'],
    istanbul: ['İstanbul'],
    '%': ['50% off'],
    a_b: ['a_b'],
    '\\': ['c:\\tmp'],
    "'": ["it's"],
    'api 设': ['ＡＰＩ 设计'],
    ' two lines ': ['Notes'],
    café: ['Notes'],
    '.*': [],
  };
  for (const [q, expected] of Object.entries(found))
    expect(names(await firstPage(tasks, { limit: 50, q })), q).toEqual(expected);
  expect(await firstPage(tasks, { limit: 50, q: ' ' })).toHaveLength(12);
});

test('the next page starts in its place when the last task of a page has gone', async () => {
  const { tasks } = await emptyProject();
  const dates = { c: '2027-01-01', b: '2027-01-02', d: '2027-01-02', a: null };
  for (const [name, due] of Object.entries(dates)) await tasks.add({ name, due });
  const { next } = await tasks.lazyPage({ limit: 2, sort: 'due' });
  await tasks.remove('b', always);
  expect(names(await firstPage(tasks, { limit: 2, sort: 'due', ...next }))).toEqual(['d', 'a']);
});

test("a lazy page knows its descriptions' size, and its fingerprint changes with its items", async () => {
  const { tasks } = await emptyProject();
  await tasks.add({ name: 'a', description: 'é'.repeat(5000) });
  await tasks.add({ name: 'b', description: 'x'.repeat(600) });
  const page = await tasks.lazyPage({ limit: 2 });
  expect(page).toMatchObject({ bytes: 10_600, next: undefined });
  expect(await page.all()).toHaveLength(2);
  expect((await tasks.lazyPage({ limit: 2 })).fingerprint()).toBe(page.fingerprint());
  await tasks.patch('a', { status: 'done' }, always);
  expect((await tasks.lazyPage({ limit: 2 })).fingerprint()).not.toBe(page.fingerprint());
  await tasks.remove('b', always);
  expect(await page.all()).toMatchObject([{ name: 'a', description: 'é'.repeat(5000) }]);
});

test("a user's tasks come by project and name, across pages of any size", async () => {
  const { store } = await emptyProject();
  const expected = [];
  for (const name of ['B', 'C', 'a']) {
    const project = await addProject(store, name);
    for (const task of ['1', '2', '3']) {
      const { version, item } = await store.tasks(project).add({ name: task, status: task === '2' ? 'done' : 'todo' });
      await store.assignments(project).add({ task, user: name === 'C' ? 'bob' : 'ann' });
      if (name !== 'C') expected.push({ project: name, name: task, status: item.status, due: null, version });
    }
  }
  for (const [limit, status] of [[1], [2], [3], [100], [1, 'done'], [3, 'todo']]) {
    const listed = [];
    for (let page; page?.length !== 0; listed.push(...page)) {
      const last = listed.at(-1);
      page = await store.tasksAssignedTo('ann', { limit, status, afterProject: last?.project, after: last?.name });
      expect(page.length).toBeLessThanOrEqual(limit);
    }
    expect(listed).toEqual(expected.filter((task) => !status || task.status === status));
  }
});
