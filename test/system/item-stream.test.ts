import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { clientFor } from '#support/http';

const MB = 1024 * 1024;
const MILLION = 1_000_000;

let child;
let send;
const state = async () => (await send('GET /state')).json;
const open = async (accept) =>
  (await once(http.get(`${send.origin}/rows/${MILLION}`, { headers: { accept } }), 'response'))[0];

beforeEach(async () => {
  child = fork(new URL('item-stream-app.mjs', import.meta.url), { execArgv: ['--max-old-space-size=128'] });
  send = clientFor((await once(child, 'message'))[0]);
});
afterEach(() => child.kill());

test('a million items, more than the heap holds, reach a slow reader whole and in order', async () => {
  const before = await state();
  let count = 0;
  let rest = '';
  let pauseAt = 0;
  for await (const text of (await open('application/jsonl')).setEncoding('utf8')) {
    if (count >= pauseAt) {
      pauseAt += 200_000;
      await sleep(400);
      // The sockets' buffers hold some megabytes.
      expect((await state()).made - count).toBeLessThan(100_000);
    }
    const lines = (rest + text).split('\n');
    rest = lines.pop();
    for (const line of lines) {
      if (line !== `{"id":${count++},"text":"${'x'.repeat(200)}"}`) expect.fail(`Line ${count} is ${line}`);
    }
  }
  expect([count, rest]).toEqual([MILLION, '']);
  expect((await state()).peak - before.peak).toBeLessThan(100 * MB);
});

test.each(['application/json', 'text/event-stream'])('a reader that leaves %s closes the iterator', async (accept) => {
  const response = await open(accept);
  await once(response, 'readable');
  expect((await state()).isClosed).toBe(false);
  response.destroy();
  await expect.poll(async () => (await state()).isClosed, { timeout: 10_000 }).toBe(true);
  expect((await state()).made).toBeLessThan(100_000);
});
