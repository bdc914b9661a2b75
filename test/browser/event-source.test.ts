import { once } from 'node:events';
import compression from 'compression';
import { event, requestSignal, shallowEtag, slashAgnosticRouter } from 'restwell';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { describeInBrowser, launchBrowser } from '#support/browser';
import { serve } from '#support/http';

describeInBrowser("Chromium's EventSource", () => {
  test('gets named events and their ids, resumes after the last, and closes the source as it leaves', async () => {
    let isClosed = false;
    async function* changes(req) {
      const last = req.get('last-event-id');
      if (last === undefined) {
        yield { text: 'plain' };
        yield event({ text: 'two\nlines, 日本語', hash: 'secret' }, { id: 1, name: 'added' });
        return;
      }
      try {
        yield event({ text: `after ${last}` }, { id: 'b 2', name: 'removed' });
        await once(requestSignal(req), 'abort');
      } finally {
        isClosed = true;
      }
    }
    const api = slashAgnosticRouter()
      .get('/', { produces: 'text/html' }, () => '<title>Changes</title>')
      .get('/changes', { produces: 'text/event-stream', yields: z.object({ text: z.string() }) }, changes);
    const { origin } = await serve(shallowEtag(), compression(), api);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(origin);

    const received = await page.evaluate(() => {
      const seen = [];
      globalThis.source = new EventSource('/changes');
      return new Promise((resolve) => {
        for (const name of ['message', 'added', 'removed']) {
          source.addEventListener(name, ({ type, lastEventId, data }) => {
            if (seen.push([type, lastEventId, JSON.parse(data)]) === 3) resolve(seen);
          });
        }
      });
    });
    expect(received).toEqual([
      ['message', '', { text: 'plain' }],
      ['added', '1', { text: 'two\nlines, 日本語' }],
      ['removed', 'b 2', { text: 'after 1' }],
    ]);
    expect(isClosed).toBe(false);
    await page.evaluate(() => source.close());
    await expect.poll(() => isClosed, { timeout: 10_000 }).toBe(true);
  });
});
