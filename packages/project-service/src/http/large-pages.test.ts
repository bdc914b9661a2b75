import { xmlConverter } from '@restwell/xml-converter';
import { expect, test } from 'vitest';
import { runSql } from '#support/database';
import { BROWSER, emptyService } from '#support/service-api';

test('a streamed page has the bytes, the Link header and the 304 that a small page would', async () => {
  const api = await emptyService();
  await api('PUT /projects/P');
  const description = '</response>],😀'.repeat(700);
  const tasks = Array.from({ length: 53 }, (_, at) => ({
    name: `t${100 + at}`,
    description,
    status: 'todo',
    due: null,
  }));
  for (const task of tasks) await api('POST /projects/P/tasks', task);
  const path = '/projects/P/tasks?limit=52';
  const page = tasks.slice(0, 52);

  for (const [accept, text] of [
    ['application/json', JSON.stringify(page)],
    ['text/xml', xmlConverter().write(page)],
  ]) {
    const { headers, bytes } = await api.get(path, { accept });
    expect(bytes.equals(Buffer.from(text))).toBe(true);
    expect(headers).toMatchObject({
      'content-type': `${accept}; charset=utf-8`,
      link: expect.stringContaining('t151'),
    });
    const precondition = { accept, 'if-none-match': headers.etag };
    expect((await api.get(path, precondition)).status).toBe(304);
    await api('PUT /projects/P/tasks/t100', tasks[0]);
    expect((await api('HEAD /projects/P/tasks?limit=52', undefined, precondition)).status).toBe(200);
  }
  expect((await api.get(path, BROWSER)).text.match(/<tr id=/g)).toHaveLength(52);
});

test('a stored value that breaks the response schema is sent in neither a small page nor a streamed one', async () => {
  const api = await emptyService();
  await api('PUT /projects/P');
  for (let at = 100; at < 160; at++) await api(`PUT /projects/P/tasks/${at}`, { description: 'x'.repeat(10_000) });
  await runSql(api.send.database, "update tasks set status = 'secret' where name = '155'");
  expect((await api.get('/projects/P/tasks?after=150')).status).toBe(500);
  await expect(api.get('/projects/P/tasks')).rejects.toMatchObject({ code: 'ECONNRESET' });

  await runSql(api.send.database, "update tasks set status = 'secret'");
  const response = await api.get('/projects/P/tasks');
  expect([response.status, response.text.includes('secret')]).toEqual([500, false]);
  expect(api.send.errors.splice(0)).not.toEqual([]);
});
