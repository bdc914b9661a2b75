import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { BASE, emptyService, PNG } from '#support/service-api';
import { field, follow, heading, pagesForFile, press, shown, submit } from '#support/service-pages';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PROJECT = `${BASE}/projects/P`;
const licence = 'open-sesame';

async function teamService(options) {
  const api = await emptyService(options);
  const post = (path, body) => api(`POST ${path}`, body, { licence });
  await post('/projects', { name: 'P', description: 'The project' });
  await post('/projects', { name: 'Empty' });
  await post('/users', { name: 'ann', fullName: 'Ann Example', email: 'ann@example.com' });
  await post('/users', { name: 'bo' });
  for (const [name, status, due, user] of [
    ['Audit', 'todo', '2999-01-01', 'ann'],
    ['Brief', 'todo', '2001-01-01', 'ann'],
    ['Code', 'doing', '2000-01-01', 'bo'],
    ['Demo', 'done', '2000-01-01', 'ann'],
    ['Export', 'todo', null, 'ann'],
  ]) {
    await post('/projects/P/tasks', { name, status, due, description: `About the ${name}` });
    await post('/projects/P/assignments', { task: name, user });
  }
  return api;
}

const listed = (page) => page.locator('tbody td:first-child a').allInnerTexts();

async function violationsOn(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id} at ${nodes[0].target} on ${page.url()}`);
}

describeInBrowser("a team's lists", () => {
  const open = pagesForFile();

  test('tasks are filtered, and a status is changed without losing the place in the list', async () => {
    const api = await teamService();
    const page = await open(api, `${PROJECT}/tasks`);
    await submit(page, 'Filter', { Search: 'ABOUT', Show: 'To do', 'Assigned to': 'ann', Order: 'By due date' });
    expect(await listed(page)).toEqual(['Brief', 'Audit', 'Export']);

    await page.goto(`${page.url()}&limit=1`);
    await follow(page, 'Next page');
    await api('PATCH /projects/P/tasks/Audit', { description: 'About what changed meanwhile' });
    await press(page, 'Move Audit to Done');
    expect([await listed(page), await field(page, 'Search').inputValue()]).toEqual([['Export'], 'ABOUT']);
    expect((await api.get('/projects/P/tasks/Audit')).json).toMatchObject({
      status: 'done',
      description: 'About what changed meanwhile',
    });

    await submit(page, 'Filter', { Search: 'no such text' });
    expect(await shown(page)).toContain('No task matches');
    await follow(page, 'Clear');
    expect(await listed(page)).toHaveLength(5);
  });

  test("a project's counts lead to what they count, and a finished task is not overdue", async () => {
    const page = await open(await teamService(), `${BASE}/projects`);
    expect(await shown(page)).toMatch(/3 to do\s+1 doing\s+1 done\s+2 overdue/);
    await follow(page, '2 overdue');
    expect(await listed(page)).toEqual(['Code', 'Brief']);
    await follow(page, '1 done');
    expect(await page.locator('tbody').innerText()).toMatch(/^\s*Demo(?!.*Overdue)/s);
    await follow(page, 'Overview');
    expect(await page.locator('.rows li').allInnerTexts()).toEqual([
      expect.stringMatching(/Code\s+bo\s+2000/),
      expect.stringMatching(/Brief\s+ann\s+2001/),
    ]);
  });

  test('a new task is assigned in its form, and the lists show what is open', async () => {
    const page = await open(await teamService(), `${PROJECT}/tasks`);
    await submit(page, 'Add task', { Name: 'Fix', Description: 'See https://example.com/a.', Assignee: 'ann' });
    expect(await page.getByRole('link', { name: 'example.com' }).getAttribute('href')).toBe('https://example.com/a');
    const names = () => page.locator('td:first-child > a').allInnerTexts();
    await follow(page, 'ann');
    await follow(page, 'Open');
    expect(await names()).toEqual(['Audit', 'Brief', 'Export', 'Fix']);
    await page.goto(`${PROJECT}/tasks`);
    await submit(page, 'Filter', { Show: 'Open' });
    expect(await names()).toEqual(['Audit', 'Brief', 'Code', 'Export', 'Fix']);
  });

  test("a user's tasks are shown and moved on, and a task's page assigns and unassigns", async () => {
    const page = await open(await teamService(), `${BASE}/users/ann`);
    expect(await listed(page)).toEqual(['Audit', 'Brief', 'Demo', 'Export']);
    await press(page, 'Move Brief to Doing');
    await follow(page, 'Doing');
    expect(await listed(page)).toEqual(['Brief']);

    await follow(page, 'Brief');
    await press(page, 'Unassign');
    await submit(page, 'Assign', { User: 'nobody' });
    await submit(page, 'Assign', { User: 'bo' });
    expect(await heading(page)).toBe('Brief');
    await follow(page, 'bo');
    expect(await listed(page)).toEqual(['Brief', 'Code']);
  });

  test('the API reference tries a request for someone who has signed in, and asks no other host', async () => {
    const api = await teamService({ licence });
    const page = await open(api, `${BASE}/docs`, { javaScriptEnabled: true });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && problems.push(message.text()));
    await page.route(
      (url) => url.origin !== api.send.origin,
      (route) => {
        problems.push(route.request().url());
        return route.abort();
      },
    );
    await submit(page, 'Sign in', { Licence: licence });
    const listProjects = page.locator('api-request[path="/projects"][method="get"]');
    await field(listProjects, 'after').fill('Empty');
    expect(await violationsOn(page)).toEqual([]);
    await listProjects.getByRole('button', { name: /^try/i }).click();
    await listProjects.getByText('The project').first().waitFor();
    expect(problems).toEqual([]);
  });

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])(
    'axe-core finds no violation on any page (%s, %d pixels wide)',
    { timeout: 180_000 },
    async (colorScheme, width) => {
      const api = await teamService({ licence });
      await api.multipart('PUT /projects/P/logo', { logo: PNG }, { licence });
      const page = await open(api, '/', { javaScriptEnabled: true, colorScheme, viewport: { width, height: 800 } });
      const found = [];
      const audit = async () => found.push(...(await violationsOn(page)));

      await submit(page, 'Sign in', { Licence: 'wrong' });
      await audit();
      await submit(page, 'Sign in', { Licence: licence });
      const inProject = ['', '/tasks?limit=4&q=about', '/assignments', '/assignments/1', '/none', '/tasks/Brief'];
      const others = ['/projects', '/projects/Empty/tasks', '/users', '/users/ann', '/users/ann/tasks'];
      for (const path of [...others.map((each) => BASE + each), ...inProject.map((each) => PROJECT + each)]) {
        await page.goto(path);
        await audit();
      }

      await api('PATCH /projects/P/tasks/Brief', { status: 'done' }, { licence });
      await submit(page, 'Save', { Status: 'Doing', Name: 'Code' });
      expect(await shown(page)).toContain('They changed this too');
      await audit();
      await press(page, 'Save');
      expect(await shown(page)).toContain('There is already a task');
      await audit();
      expect(found).toEqual([]);
    },
  );
});
