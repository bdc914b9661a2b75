// Redocly's linter, as a library. Its command line, which has the telemetry and the update check, is not installed.
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { toStandardJsonSchema as described } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { deepEtag, int, list, multipartBody, openApi, patchBody, slashAgnosticRouter, text } from 'restwell';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { validateDocument } from '#support/openapi';
import { emptyService } from '#support/service-api';

vi.stubEnv('REDOCLY_TELEMETRY', 'off').stubEnv('REDOCLY_SUPPRESS_UPDATE_NOTICE', 'true');

const ZodTask = z.object({ at: z.date(), id: z.bigint(), parts: z.lazy(() => z.array(ZodTask)) }).meta({ id: 'Task' });
const ValibotTask = v.object({ at: v.date(), id: v.bigint(), parts: v.lazy(() => v.array(ValibotTask)) });

const LIBRARIES = {
  zod: {
    Task: ZodTask,
    Change: z.object({ title: z.string().min(1), due: z.iso.date().nullable().default(null) }).meta({ id: 'Change' }),
    Upload: z.object({ photo: z.file().mime('image/png').max(1000) }),
  },
  valibot: {
    Task: described(ValibotTask),
    Change: described(v.object({ title: v.pipe(v.string(), v.minLength(1)), due: v.nullish(v.string(), null) })),
    Upload: described(v.object({ photo: v.pipe(v.file(), v.mimeType(['image/png'])) })),
  },
  arktype: {
    Task: type.module({ Task: { at: 'Date', id: 'bigint', parts: 'Task[]' } }).Task,
    Change: type({ title: 'string > 0', due: 'string | null = null' }),
    Upload: type({ photo: 'File' }),
  },
};

function routeOfEachKind({ Task, Change, Upload }) {
  const ok = () => ({});
  const summary = 'Does it';
  const conditional = deepEtag(() => ({ version: 1 }), { required: true });
  const streams = ['application/json', 'application/jsonl', 'text/event-stream'];

  const tasks = slashAgnosticRouter();
  tasks.get({ summary, query: { id: list(int()), filter: Change }, yields: Task, produces: streams }, ok);
  tasks.post({ summary, body: Change, consumes: ['application/json', 'application/xml'], returns: { 201: Task } }, ok);
  tasks.post('/form', { summary, when: { form: { action: 'save' } }, responses: { 303: null } }, ok);
  tasks.query({ summary, body: Change }, ok).on('PURGE', { summary }, ok);
  const task = tasks.resource('/:id', { params: { id: int() }, tags: ['tasks'] }).load('task', ok);
  task.get({ summary, returns: Task, responses: { 301: null, '4XX': null } }, conditional, ok);
  task.get({ summary, produces: 'application/pdf', headers: { 'X-Paper': text() } }, ok);
  task.head({ summary }, ok).options({ summary }, ok);
  task.put({ summary, body: Change, returns: Task, operationId: 'save' }, conditional, ok);
  task.patch({ summary, body: Change, returns: Task }, conditional, patchBody(ok), ok);
  task.delete({ summary, description: 'For good.', deprecated: true, returns: { 204: null } }, conditional, ok);
  task.post('/photos', { summary, body: Upload }, multipartBody(), ok);

  const api = slashAgnosticRouter();
  api.resource('/projects/:project', { security: ['token'] }).use('/tasks', tasks);
  return api.all('/files/*path', { summary, security: [] }, ok).get('/menü{/:day}', { summary, security: [] }, ok);
}

const documentOf = (library) =>
  openApi(routeOfEachKind(library), {
    basePath: '/v1',
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
  });

async function errorsIn(document) {
  const config = await createConfig({ extends: ['recommended'] });
  const problems = await lintFromString({ source: JSON.stringify(document), config });
  return problems
    .filter(({ severity }) => severity === 'error')
    .map(({ ruleId, message, location }) => `${ruleId} at ${location[0].pointer}: ${message}`);
}

test.each(Object.keys(LIBRARIES))(
  'the recommended rules find no error in a route of each kind, with %s',
  async (name) => {
    const document = documentOf(LIBRARIES[name]);
    expect(await errorsIn(document)).toEqual([]);
    expect(await validateDocument(document)).toEqual({ valid: true });
  },
);

test.each([undefined, 'key'])("they find none in the service's document (licence: %s)", async (licence) => {
  const { json } = await (await emptyService({ licence })).get('/openapi.json', { licence: 'key' });
  expect(Object.keys(json.paths)).toContain('/projects/{project}/tasks');
  expect(await errorsIn(json)).toEqual([]);
});

test('they do find a reference that leads nowhere', async () => {
  const document = documentOf(LIBRARIES.zod);
  delete document.components.schemas.Change;
  expect(await errorsIn(document)).toContainEqual(expect.stringMatching(/^no-unresolved-refs/));
});

test('a bare route lacks only what its author has to say', async () => {
  const errors = await errorsIn(openApi(slashAgnosticRouter().get('/a', () => ({}))));
  expect(errors.map((error) => error.split(' ')[0]).sort()).toEqual([
    'no-empty-servers',
    'operation-summary',
    'security-defined',
  ]);
});
