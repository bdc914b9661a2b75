import assert from 'node:assert/strict';
import { median, printTable, whole } from './figures.mjs';
import { launchStack } from './launch.mjs';
import { send } from './small-workloads.mjs';

const FORM = 'application/x-www-form-urlencoded';
const PART = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n';

const list = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);
const post = (type, body) => ({ method: 'POST', path: '/', headers: { 'content-type': type }, body });
const get = (path, headers) => ({ method: 'GET', path, headers });

/** The smaller size of each input, and its request at a size. */
const INPUTS = [
  [
    'Form fields',
    1000,
    (size) =>
      post(
        FORM,
        list(size, (index) => `field${index}=caf%C3%A9`, '&'),
      ),
  ],
  [
    'Nesting of 100 form fields',
    100,
    (size) =>
      post(
        FORM,
        list(100, (index) => `a${index}${'[b]'.repeat(size)}=1`, '&'),
      ),
  ],
  [
    'Multipart parts, searched for a hidden field',
    1000,
    (size) => post('multipart/form-data; boundary=b', `${PART.repeat(size)}--b--`),
  ],
  ['Big integers in JSON', 2000, (size) => post('application/json', `[${list(size, () => '9007199254740993', ',')}]`)],
  [
    'Nesting of 100 JSON arrays',
    99,
    (size) => post('application/json', `[${list(100, () => '['.repeat(size) + ']'.repeat(size), ',')}]`),
  ],
  [
    'XML elements',
    2000,
    (size) => post('application/xml', `<r>${list(size, (index) => `<a${index}>1</a${index}>`, '')}</r>`),
  ],
  ['Path segments', 5000, (size) => get(`/files${'/versions'.repeat(size)}/1`)],
  ['`Accept` entries', 1000, (size) => get('/', { accept: `${list(size, (index) => `a/b${index};q=0.5`, ',')},*/*` })],
  [
    'ETags in `If-None-Match`',
    5000,
    (size) => get('/', { 'if-none-match': list(size, (index) => `"t${index}"`, ',') }),
  ],
  [
    'ETags in `If-Match`',
    5000,
    (size) => ({
      method: 'PUT',
      path: '/versioned',
      headers: { 'if-match': `${list(size, (index) => `"t${index}"`, ',')},"1"` },
    }),
  ],
];

async function millisecondsFor(origin, request) {
  const start = performance.now();
  assert.equal((await send(origin, request)).status, 200);
  return performance.now() - start;
}

export async function compareInputSizes() {
  const server = await launchStack('large-inputs', {});
  const rows = [];
  for (const [name, size, requestOf] of INPUTS) {
    console.error(`input size: ${name}`);
    const requests = [requestOf(size), requestOf(size * 10)];
    const times = [[], []];
    for (let round = 0; round < 30; round++) {
      for (const [index, request] of requests.entries())
        times[index].push(await millisecondsFor(server.origin, request));
    }
    const [small, large] = times.map((all) => median(all.slice(9)));
    rows.push([name, whole(size), small.toFixed(1), large.toFixed(1), (large / small).toFixed(1)]);
  }
  printTable('Ten times the input', ['Input', 'Size', 'ms', 'ms at ten times', 'Ratio'], rows);
  await server.stop();
}
