// npx tsx --test app.test.ts
import assert from 'node:assert/strict';
import { test } from 'node:test';
import request from 'supertest';
import { createApp } from './app.ts';
import { openStore } from './store.ts';

/** A new app, in which Ann has one project with one task. */
async function setUp() {
  const app = createApp(openStore(':memory:'));
  async function signUp(name: string) {
    const { body } = await request(app).post('/users').send({ name }).expect(201);
    return request.agent(app).auth(body.token, { type: 'bearer' });
  }
  const ann = await signUp('ann');
  await ann.post('/projects').send({ name: 'Garden' }).expect(201);
  await ann.post('/projects/1/tasks').send({ title: 'Weed' }).expect(201);
  return { app, ann, signUp };
}

test('only its owner sees a task', async () => {
  const { app, ann, signUp } = await setUp();
  const bob = await signUp('bob');
  await ann.get('/projects/1/tasks/1').expect(200, { id: 1, title: 'Weed', status: 'todo' });
  await bob.get('/projects/1/tasks/1').expect(403);
  await request(app).get('/projects/1/tasks/1').expect(401);
});

test('tasks come in pages', async () => {
  const { ann } = await setUp();
  for (const title of ['Water', 'Mow']) await ann.post('/projects/1/tasks').send({ title }).expect(201);
  const first = await ann.get('/projects/1/tasks?limit=2');
  assert.equal(first.body.items.length, 2);
  const items = [{ id: 3, title: 'Mow', status: 'todo' }];
  await ann.get(`/projects/1/tasks?limit=2&after=${first.body.next}`).expect(200, { items });
});

test('of two writers with one ETag, exactly one succeeds', async () => {
  const { ann } = await setUp();
  const write = (title: string) => ann.put('/projects/1/tasks/1').set('If-Match', '"1"').send({ title });
  const responses = await Promise.all([write('Dig'), write('Rake')]);
  assert.deepEqual(responses.map(({ status }) => status).sort(), [200, 412]);
});

test('a delete needs the current ETag', async () => {
  const { ann } = await setUp();
  await ann.delete('/projects/1/tasks/1').expect(428);
  await ann.delete('/projects/1/tasks/1').set('If-Match', '"1"').expect(204);
  await ann.get('/projects/1/tasks/1').expect(404);
});

test('the OpenAPI document lists the errors of a write', async () => {
  const { body } = await request((await setUp()).app).get('/openapi.json');
  const { responses } = body.paths['/projects/{projectId}/tasks/{id}'].put;
  for (const status of [401, 403, 404, 412, 428]) assert.ok(status in responses);
});
