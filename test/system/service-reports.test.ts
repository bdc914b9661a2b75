import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { describeWithCjkFont, spawnService } from '#support/service';
import { apiOf, atOnce, BASE } from '#support/service-api';
import { connect, wire } from '#support/socket';

const REPORT = '/projects/P?format=pdf';

/** A service under a 128 MB heap, whose project `P` has `count` tasks. */
async function serviceWith(count, describeTask) {
  const service = await spawnService({ env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  onTestFinished(() => service.close('SIGKILL'));
  const api = apiOf(service);
  await api('PUT /projects/P', {});
  for (let index = 0; index < count; index++) {
    await api(`PUT /projects/P/tasks/${index}`, { description: describeTask(index) });
  }
  return api;
}

test('sixty reports at once each succeed or get 503 with Retry-After, under a 128 MB heap', async () => {
  const api = await serviceWith(100, (index) =>
    `Check part ${index} with the team. בדיקה ${index} مراجعة. `.repeat(12),
  );
  const responses = await atOnce(60, () => api.get(REPORT));
  const drawn = responses.filter(({ status }) => status === 200);
  const rejected = responses.filter(({ status, headers }) => status === 503 && Number(headers['retry-after']) > 0);
  expect(drawn.length + rejected.length).toBe(60);
  expect(drawn.length).toBeGreaterThanOrEqual(4);

  const alone = await api.get(REPORT);
  expect(alone.text).toMatch(/%%EOF\n$/);
  expect(drawn.filter(({ bytes }) => !bytes.equals(alone.bytes))).toHaveLength(0);
}, 120_000);

test('readers that leave in the middle of a report free their slots', async () => {
  const api = await serviceWith(30, (index) => `Part ${index}. `.repeat(500));
  await atOnce(8, async () => {
    const request = get(api.send.origin + BASE + REPORT);
    const [response] = await once(request, 'response');
    request.destroy();
    expect(response.statusCode).toBe(200);
  });
  expect((await api.get(REPORT)).text).toMatch(/%%EOF\n$/);
  expect(api.send.output.stderr).toBe('');
}, 60_000);

test('SIGTERM during a report resets none of the writes that were already sent', async () => {
  const api = await serviceWith(150, (index) => Array.from({ length: 900 }, (_, at) => `w${index}x${at}`).join(' '));
  const keptAlive = await atOnce(5, async () => {
    const socket = await connect(api.send.port);
    socket.write(wire('GET /health'));
    await once(socket, 'data');
    return socket;
  });
  const [report] = await once(get(api.send.origin + BASE + REPORT), 'response');
  // On a slow machine the report may be cut off at the deadline.
  report.on('error', () => {}).resume();

  const sockets = [...keptAlive, ...(await atOnce(30, () => connect(api.send.port)))];
  const responses = Promise.all(sockets.map((socket) => socket.toArray().then(String, ({ code }) => code)));
  for (const [index, socket] of sockets.entries()) socket.write(wire(`PUT ${BASE}/users/u${index}`));
  const exited = api.send.close();
  expect((await responses).map((text) => text.slice(0, 12))).toEqual(Array(35).fill('HTTP/1.1 201'));
  report.destroy();
  expect(await exited).toMatchObject({ code: 0, stderr: '' });
});

describeWithCjkFont('with a CJK font installed', () => {
  test('four reports at once, of 6,000 different Chinese characters, fit in a 128 MB heap', async () => {
    const characters = (index) => Array.from({ length: 200 }, (_, at) => 0x4e00 + 200 * index + at);
    const api = await serviceWith(30, (index) => String.fromCodePoint(...characters(index)));
    for (const { text } of await atOnce(4, () => api.get(REPORT))) expect(text).toMatch(/CJK.*%%EOF\n$/s);
  });
});
