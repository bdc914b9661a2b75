import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart } from '#support/http';
import { atOnce, BASE, JPEG, tally } from '#support/service-api';
import { runningService } from '#support/service-processes';

const SLOW = { timeout: 240_000 };

async function smallService() {
  const api = await runningService({ env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  await api('PUT /projects/P');
  return api;
}

function request({ send }, line, headers) {
  const [method, path] = line.split(' ');
  return http.request({ host: '127.0.0.1', port: send.port, method, path: BASE + path, headers, agent: false });
}

/** Reads a response without keeping it in memory. */
async function readResponse(sent) {
  const [response] = await once(sent, 'response');
  let [size, end] = [0, ''];
  for await (const chunk of response) {
    size += chunk.length;
    end = (end + chunk.subarray(-20)).slice(-20);
  }
  return { status: response.statusCode, retryAfter: response.headers['retry-after'], size, end };
}

function expectSuccessOr503(outcomes, succeeded) {
  expect(outcomes.filter((each) => !succeeded(each) && !(each.status === 503 && each.retryAfter))).toEqual([]);
  expect(outcomes.some(succeeded)).toBe(true);
}

test('eight pages of 1,000 long tasks are sent at once, and more wait or get 503', SLOW, async () => {
  const api = await smallService();
  const description = '计划 & '.repeat(2000);
  for (let at = 0; at < 1000; at += 10) {
    await atOnce(10, (index) => api(`PUT /projects/P/tasks/${at + index}`, { description }));
  }
  const page = (format) => request(api, `GET /projects/P/tasks?limit=1000&format=${format}`).end();
  const isWhole = ({ status, size, end }) => status === 200 && size > 26e6 && end.endsWith('</item></response>');
  expect((await atOnce(8, () => readResponse(page('xml')))).filter(isWhole)).toHaveLength(8);
  expect(tally(await atOnce(4, () => readResponse(page('html'))))).toEqual({ 200: 4 });

  // Clients that do not read hold their slots, and free them when they disconnect.
  const stalled = Array.from({ length: 40 }, () => page('xml').on('error', () => {}));
  const responses = await Promise.all(stalled.map(async (each) => (await once(each, 'response'))[0]));
  expect(tally(responses.map(({ statusCode }) => ({ status: statusCode })))).toEqual({ 200: 8, 503: 32 });
  expect(responses.find(({ statusCode }) => statusCode === 503).headers['retry-after']).toBe('5');
  expect((await api.get('/projects/P/tasks?limit=10')).status).toBe(200);
  for (const each of stalled) each.destroy();
  expect(isWhole(await readResponse(page('xml')))).toBe(true);
});

test('sixty reports at once are drawn or get 503, and other reads go on', SLOW, async () => {
  const api = await smallService();
  const description = 'Latin, русский, עברית and 𝒜 each take a turn. '.repeat(10);
  for (let at = 0; at < 300; at += 10) {
    await atOnce(10, (index) => api(`PUT /projects/P/tasks/${at + index}`, { description }));
  }
  const report = () => readResponse(request(api, 'GET /projects/P?format=pdf').end());
  const isWhole = ({ status, end }) => status === 200 && end.endsWith('%%EOF\n');
  const reports = atOnce(60, report);
  expect((await api.get('/projects/P/tasks/1')).status).toBe(200);
  expectSuccessOr503(await reports, isWhole);
  expect(isWhole(await report())).toBe(true);
});

test('hundreds of slow uploads succeed or get 503, and a small write passes meanwhile', SLOW, async () => {
  const api = await smallService();
  const text = 'x'.repeat(1_000_000);
  const KINDS = [
    ['PUT /projects/P/logo', MULTIPART, multipart(['logo', Buffer.concat([JPEG], 1_000_000)])],
    ['POST /projects/P', MULTIPART, multipart(['_note', text], ['_method', 'PATCH'])],
    ['PATCH /projects/P', JSON_TYPE, Buffer.from(JSON.stringify({ _note: text }))],
    ['POST /projects/P', FORM, Buffer.from(`_note=${text}&_method=PATCH`)],
  ];
  const uploads = Array.from({ length: 400 }, (_, index) => {
    const [line, type, body] = KINDS[index % KINDS.length];
    const length = index % 3 === 0 ? {} : { 'content-length': body.length };
    const sent = request(api, line, { ...type, ...length, connection: 'keep-alive' });
    sent.write(body.subarray(0, -100));
    return { sent, rest: body.subarray(-100), outcome: readResponse(sent) };
  });

  await sleep(1000);
  expect((await api('PUT /users/ann', {})).status).toBe(201);
  for (const { sent, rest } of uploads) sent.end(rest);
  const outcomes = await Promise.all(uploads.map(({ outcome }) => outcome));
  for (const { sent } of uploads) sent.destroy();
  expectSuccessOr503(outcomes, ({ status }) => status === 200 || status === 201);
  expect((await api.multipart('PUT /projects/P/logo', { logo: Buffer.concat([JPEG], 1_000_000) })).status).toBe(200);
});
