import assert from 'node:assert/strict';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { remove, resourceNames, save, show } from './stacks/handlers.mjs';

const FORM = 'application/x-www-form-urlencoded';
const FIELDS = {
  name: 'Quarterly planning',
  description: 'Goals, order and owners',
  status: 'doing',
  due: '2027-01-05',
  priority: '2',
  email: 'planning@example.com',
};

/** Sends one request with no header but its own, as the load does. `fetch` would add some. */
export function send(origin, { method, path, headers, body }, agent = false) {
  return new Promise((resolve, reject) => {
    const request = http.request(origin + path, { method, headers, agent }, async (response) => {
      resolve({ status: response.statusCode, etag: response.headers.etag, body: await text(response) });
    });
    request.on('error', reject).end(body);
  });
}

/** The requests of each workload, spread over up to 50 of the stack's resources. Every response is verified first. */
export async function smallWorkloads(origin, resourceCount) {
  const step = Math.ceil(resourceCount / 50);
  const paths = resourceNames(resourceCount)
    .filter((_, index) => index % step === 0)
    .map((name) => `/${name}/42`);
  const { etag } = await send(origin, { method: 'GET', path: paths[0] });
  assert.match(etag ?? '', /".+"/, 'a GET must have an ETag');

  const write = (method, type, body) => ({ method, headers: { 'content-type': type }, body });
  const kinds = {
    GET: [{ method: 'GET' }, show('42')],
    304: [{ method: 'GET', headers: { 'if-none-match': etag } }],
    'Form PUT': [write('PUT', FORM, String(new URLSearchParams(FIELDS))), save('42', FIELDS)],
    'JSON PUT': [write('PUT', 'application/json', JSON.stringify(FIELDS)), save('42', FIELDS)],
    '`_method`': [write('POST', FORM, '_method=DELETE&reason=done'), remove('42')],
  };

  const workloads = new Map();
  for (const name of ['GET', '304', 'Form PUT', 'JSON PUT', '`_method`']) {
    const [kind, wanted] = kinds[name];
    const requests = paths.map((path) => ({ ...kind, path, headers: { accept: 'application/json', ...kind.headers } }));
    for (const request of requests) {
      const { status, body } = await send(origin, request);
      assert.deepEqual(
        [status, body && JSON.parse(body)],
        wanted ? [200, wanted] : [304, ''],
        `${name} ${request.path}`,
      );
    }
    workloads.set(name, requests);
  }
  return workloads;
}
