import assert from 'node:assert/strict';
import { send } from './small-workloads.mjs';
import { resourceNames } from './stacks/handlers.mjs';
import { sentRow } from './stacks/rows.mjs';

const rowsFrom = (first, length) => Array.from({ length }, (_, at) => sentRow(first + at));
const get = (path) => ({ method: 'GET', path, headers: { accept: 'application/json' } });
const put = (path, rows) => ({
  method: 'PUT',
  path,
  headers: { accept: 'application/json', 'content-type': 'application/json' },
  body: JSON.stringify(rows),
});

/** The requests of each workload that validates its input and its response. Every response is verified first, and so are the errors. */
export async function validatedWorkloads(origin, resourceCount) {
  const bases = resourceNames(resourceCount).map((name) => `/${name}/plan/rows`);
  const kinds = {
    '100 rows': (base, at) => [get(`${base}?offset=${at}&limit=100`), rowsFrom(at, 100)],
    'One row': (base, at) => [get(`${base}/${at}`), sentRow(at)],
    'PUT of 20': (base, at) => [put(base, rowsFrom(at, 20)), rowsFrom(at, 20)],
  };

  const workloads = new Map();
  for (const [name, kind] of Object.entries(kinds)) {
    const cases = bases.map(kind);
    for (const [request, wanted] of cases) {
      const { status, etag, body } = await send(origin, request);
      assert.deepEqual([status, JSON.parse(body)], [200, wanted], `${name} ${request.path}`);
      if (request.method === 'GET') assert.match(etag ?? '', /".+"/, 'a GET must have an ETag');
    }
    workloads.set(
      name,
      cases.map(([request]) => request),
    );
  }

  const [base] = bases;
  for (const [request, status] of [
    [get(`${base}?limit=101`), 400],
    [get(`${base}/x`), 400],
    [get(`${base}/999`), 404],
    [get(base.replace('plan', 'other')), 404],
    [put(base, [{ ...sentRow(1), priority: 10 }]), 400],
  ]) {
    assert.equal((await send(origin, request)).status, status, `${request.method} ${request.path}`);
  }
  return workloads;
}
