import { expect, onTestFinished } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart } from './http.ts';
import { startService } from './service.ts';

export const BASE = '/restservice/v1';

/** What Chromium sends when it loads a page. */
export const BROWSER = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8' };

/** One pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mOQD9v/HwAEZQI0Z2pBSgAAAABJRU5ErkJggg==',
  'base64',
);

/** One grey pixel: a quantisation table, the frame, two Huffman tables of one code each, and the scan. */
export const JPEG = Buffer.from(
  `ffd8ffdb004300${'01'.repeat(64)}ffc0000b080001000101011100` +
    `ffc400140001${'00'.repeat(16)}ffc400141001${'00'.repeat(16)}ffda0008010100003f003fffd9`,
  'hex',
);

/**
 * Shortens a `send` for the API. Paths are relative to `BASE`, and `api('PUT /users/ann', value, headers)` sends JSON.
 * `api.form`, `api.multipart` and `api.raw` send other bodies, and `api.get(path, headers)` sends none.
 */
export function apiOf(send) {
  const raw = (line, body, headers) => send(line.replace(' ', ` ${BASE}`), { body, headers });
  const api = (line, value, headers) =>
    value === undefined
      ? raw(line, undefined, headers)
      : raw(line, JSON.stringify(value), { ...JSON_TYPE, ...headers });
  return Object.assign(api, {
    send,
    raw,
    get: (path, headers) => raw(`GET ${path}`, undefined, headers),
    form: (line, fields, headers) => raw(line, String(new URLSearchParams(fields)), { ...FORM, ...headers }),
    multipart: (line, fields, headers) => raw(line, multipart(...Object.entries(fields)), { ...MULTIPART, ...headers }),
    /** Every item of a collection, read by following `Link`. */
    async all(path) {
      const items = [];
      for (let next = BASE + path; next; ) {
        const page = await send(`GET ${next}`);
        items.push(...page.json);
        next = /^<(.+)>; rel="next"$/.exec(page.headers.link ?? '')?.[1];
      }
      return items;
    },
  });
}

/** Starts an empty service until the running test ends. The test fails if the service logged an error. */
export async function emptyService(options) {
  const send = await startService(options);
  onTestFinished(async () => {
    await send.close();
    expect(send.errors).toEqual([]);
  });
  return apiOf(send);
}

/** A service with the project `P`, its task `T`, the user `ann`, and assignment 1 of the one to the other. */
export async function sampleService(options) {
  const api = await emptyService(options);
  const headers = options?.licence ? { licence: options.licence } : {};
  await api('PUT /projects/P', { description: 'The project' }, headers);
  await api('PUT /projects/P/tasks/T', { description: 'The task', status: 'doing', due: '2027-01-05' }, headers);
  await api('PUT /users/ann', { fullName: 'Ann Example', email: 'ann@example.com' }, headers);
  await api('POST /projects/P/assignments', { task: 'T', user: 'ann' }, headers);
  return api;
}

/** How often each status occurs among some responses. */
export function tally(responses) {
  const counts = {};
  for (const { status } of responses) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

/** Makes `count` requests at once. */
export const atOnce = (count, request) => Promise.all(Array.from({ length: count }, (_, index) => request(index)));
