import { xmlConverter } from '@restwell/xml-converter';
import { expect, test } from 'vitest';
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
