import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { serve } from '#support/http';
import { BASE, emptyService, PNG, sampleService } from '#support/service-api';
import { field, follow, heading, loading, pagesForFile, press, shown, submit } from '#support/service-pages';

describeInBrowser('the pages, with JavaScript off', () => {
  const open = pagesForFile();

  async function remove(page, noun) {
    await page.locator('summary').click();
    await press(page, `Delete ${noun}`);
  }

  test('projects, users, tasks and assignments are created, edited, renamed and deleted', async () => {
    const api = await emptyService();
    const page = await open(api, '/');
    await follow(page, 'Users');
    await submit(page, 'Add user', { Name: 'ann', 'Full name': 'Ann Example' });
    await submit(page, 'Save', { Name: 'анна', Email: 'ann@example.com' });
    expect(await api.all('/users')).toEqual([{ name: 'анна', fullName: 'Ann Example', email: 'ann@example.com' }]);

    await follow(page, 'Projects');
    await submit(page, 'Add project', { Name: 'Draft' });
    await submit(page, 'Save', { Name: '50% a/b?', Description: '\nTwo\nlines' });
    await press(page, 'Save');
    expect(await api.all('/projects')).toEqual([{ name: '50% a/b?', description: '\nTwo\nlines' }]);
    const project = `/projects/${encodeURIComponent('50% a/b?')}`;

    await follow(page, 'Tasks');
    await submit(page, 'Add task', { Name: 'Plan', Status: 'Doing', Due: '2999-01-05' });
    await submit(page, 'Save', { Name: '<i>计划</i>' });
    expect(await heading(page)).toBe('<i>计划</i>');
    expect(await api.all(`${project}/tasks`)).toMatchObject([{ status: 'doing', due: '2999-01-05' }]);

    await submit(page, 'Assign', { User: 'анна' });
    await follow(page, 'Tasks');
    expect(await shown(page)).toMatch(/<i>计划<\/i>\s+Doing\s+2999-01-05\s+анна/);
    await follow(page, 'Assignments');
    await press(page, 'Unassign');
    expect(await shown(page)).toContain('No assignments yet');

    await follow(page, 'Tasks');
    await follow(page, '<i>计划</i>');
    await remove(page, 'task');
    expect(await shown(page)).toContain('No tasks yet');
    await follow(page, 'Overview');
    await remove(page, 'project');
    expect(await shown(page)).toContain('No projects yet');
    await follow(page, 'Users');
    await follow(page, 'анна');
    await remove(page, 'user');
    expect(await shown(page)).toContain('No users yet');
  });

  test("of two tabs editing one task, the second is told, and keeps both tabs' changes", async () => {
    const api = await sampleService();
    const first = await open(api, `${BASE}/projects/P/tasks/T`);
    const second = await first.context().newPage();
    await second.goto(first.url());
    await submit(first, 'Save', { Description: 'From the first tab', Due: '2028-02-02' });
    await submit(second, 'Save', { Description: 'From the second tab', Status: 'Done' });

    expect(await second.getByRole('alert').innerText()).toContain('Someone changed this task');
    expect(await shown(second)).toContain('From the first tab');
    expect(await field(second, 'Description').inputValue()).toBe('From the second tab');
    expect(await second.locator('[aria-invalid]').getAttribute('name')).toBe('description');
    expect((await api.get('/projects/P/tasks/T')).json.description).toBe('From the first tab');
    await press(second, 'Save');
    expect((await api.get('/projects/P/tasks/T')).json).toMatchObject({
      description: 'From the second tab',
      status: 'done',
      due: '2028-02-02',
    });
  });

  test('a description of several lines that was left alone does not undo a change to it', async () => {
    const api = await sampleService();
    await api('PUT /projects/P', { description: '\nTwo\nlines' });
    const page = await open(api, `${BASE}/projects/P`);
    await api('PATCH /projects/P', { description: 'Theirs' });
    await submit(page, 'Save', { Name: 'Q' });
    await press(page, 'Save');
    expect(await api.all('/projects')).toEqual([{ name: 'Q', description: 'Theirs' }]);
  });

  test('a rejected form is corrected and sent by keyboard', async () => {
    const api = await sampleService();
    const page = await open(api, `${BASE}/projects`);
    await submit(page, 'Add project', { Name: 'P', Description: 'Long work' });
    expect(await page.locator('[aria-invalid] + .error').innerText()).toBe('There is already a project "P".');
    // Past the two links of the header, into the name, whose text is then selected.
    for (let count = 0; count < 3; count++) await page.keyboard.press('Tab');
    await page.keyboard.type('Q');
    await loading(page, () => page.keyboard.press('Enter'));
    expect((await api.get('/projects/Q')).json.description).toBe('Long work');
  });

  test('with a licence a browser signs in, uploads a logo, and signs out', async () => {
    const licence = 'open-sesame';
    const api = await sampleService({ licence });
    const page = await open(api, `${BASE}/projects/P`);
    await submit(page, 'Sign in', { Licence: 'wrong' });
    expect(await shown(page)).toContain('That is not the licence');
    await submit(page, 'Sign in', { Licence: licence });
    expect([await heading(page), (await page.content()).includes(licence)]).toEqual(['P', false]);

    async function upload(buffer) {
      await page.locator('[type=file]').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
      await press(page, 'Upload logo');
    }
    await upload(Buffer.concat([PNG], 3_000_000));
    expect(await page.getByRole('alert').innerText()).toContain('at most 1 MB');
    await upload(PNG);
    expect(await page.getByAltText('Logo of P').boundingBox()).toMatchObject({ width: 1, height: 1 });
    await press(page, 'Delete logo');
    expect((await api.get('/projects/P/logo', { licence })).status).toBe(404);

    await press(page, 'Sign out');
    await page.goto('/');
    expect(await heading(page)).toBe('Sign in');
  });

  test.each([
    [undefined, 'Forbidden'],
    ['open-sesame', 'Unauthorized'],
  ])('a form on another local port cannot write (licence: %s)', async (licence, failure) => {
    const api = await sampleService({ licence });
    const page = await open(api, '/');
    if (licence) await submit(page, 'Sign in', { Licence: licence });
    const form = `<form method="post" action="${api.send.origin}${BASE}/projects/P">
      <input name="_method" value="DELETE"><button>Go</button></form>`;
    await page.goto((await serve((_req, res) => res.send(form))).origin);
    await press(page, 'Go');
    expect(await heading(page)).toBe(failure);
    expect((await api.get('/projects/P', licence && { licence })).status).toBe(200);
  });

  test('a list is paginated, and no page is wider than a phone', async () => {
    const api = await sampleService();
    const long = 'W'.repeat(200);
    await api(`PUT /projects/P/tasks/${long}`, { description: long });
    await api(`PUT /users/${long}`, { fullName: long, email: `${long}@example.com` });
    await api('POST /projects/P/assignments', { task: long, user: long });
    await api('PUT /projects/P', { name: long, description: long });
    const project = `${BASE}/projects/${long}`;

    const page = await open(api, `${project}/tasks?limit=1`, { viewport: { width: 320, height: 640 } });
    await follow(page, 'Next page');
    expect(await page.locator('tbody tr').allInnerTexts()).toEqual([expect.stringContaining(long)]);
    const below = ['', '/tasks', `/tasks/${long}`, '/assignments', '/assignments/2', '/none'];
    const users = ['', `/${long}`, `/${long}/tasks`].map((each) => `${BASE}/users${each}`);
    for (const path of [`${BASE}/projects`, ...users, ...below.map((each) => project + each)]) {
      await page.goto(path);
      expect([path, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([path, 320]);
    }
  });
});
