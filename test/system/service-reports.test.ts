import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { spawnService } from '#support/service';
import { apiOf, atOnce, BASE } from '#support/service-api';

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
