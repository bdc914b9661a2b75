import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/run.mjs';
import { installedProject } from './projects.ts';

const project = installedProject(
  'express4',
  '@sentry/node',
  ...['api', 'instrumentation', 'instrumentation-express', 'instrumentation-http', 'sdk-trace-node'].map(
    (name) => `@opentelemetry/${name}`,
  ),
);
cpSync(join(import.meta.dirname, 'hosts'), project, { recursive: true });

/** The span's name for each request. */
const NAMES = {
  'GET /v1/users/7': 'GET /v1/users/:id',
  'GET /v1/users/7/?a=1': 'GET /v1/users/:id',
  'PUT /v1/users/7': 'PUT /v1/users/:id',
  'GET /v1': 'GET /v1',
  'GET /': 'GET /',
  'GET /users/7': 'GET /users/:id',
  'GET /orgs/acme/users/7': 'GET /orgs/:org/users/:id',
  'GET /pair/acme/users/7': 'GET /pair/:org/users/:id',
  'GET /orgs/acme/passed/first': 'GET /orgs/:org/passed/:second',
  'GET /orgs/acme/broken/7': 'GET /orgs/:org/broken/:id',
  'GET /nested/acme/projects/3/users/7': 'GET /nested/:org/projects/:project/users/:id',
  'GET /v1/missing/7': 'GET /v1/missing/:id',
};

/** Only a tracer that follows Express knows these. The first is an `express.Router`'s, to compare with. */
const WITH_EXPRESS = {
  'GET /plain/acme/users/7': 'GET /plain/:org/users/:id',
  'GET /outer/1/inner/2/users/7': 'GET /outer/:a/inner/:b/users/:id',
  'GET /ORGS/acme/USERS/7': 'GET /orgs/:org/users/:id',
  'GET /sub/1/app/users/7': 'GET /sub/:a/app/users/:id',
};

test.each([
  ['OpenTelemetry', 'express', 'listen'],
  ['OpenTelemetry', 'express4', 'createServer'],
  ['OpenTelemetry for HTTP alone', 'express', 'createServer'],
  ['Sentry', 'express', 'createServer'],
  ['Sentry', 'express4', 'listen'],
  ['Sentry with transactions', 'express', 'listen'],
  ['Sentry on OpenTelemetry', 'express', 'listen'],
])("%s on %s with %s has the mount's and the route's template on the server span", async (tracer, express, server) => {
  const names = { ...NAMES, ...(tracer.includes('alone') ? {} : WITH_EXPRESS) };
  // Sentry keeps the method that was sent, and drops the transaction of a 404.
  names['POST /v1/users/7?_method=PUT'] = `${tracer.includes('Sentry') ? 'POST' : 'PUT'} /v1/users/:id`;
  if (tracer.includes('transactions')) delete names['GET /v1/missing/7'];
  const args = ['traced-app.cjs', tracer, express, server, ...Object.keys(names)];
  const records = JSON.parse(await run(process.execPath, args, project));
  const expected = Object.entries(names).map(([line, name]) => {
    const errorIn = tracer.includes('Sentry') && line.includes('broken') ? name : undefined;
    return [line, { name, route: name.split(' ')[1], errorIn }];
  });
  expect(records).toEqual(Object.fromEntries(expected));
});
