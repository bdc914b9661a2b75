import { expect, test } from 'vitest';
import { runGeneratedClient } from '#support/openapi';
import { BASE, emptyService } from '#support/service-api';

test("a client generated from the service's document compiles, rejects wrong calls, and makes right ones", async () => {
  const api = await emptyService();
  const source = `
    import createClient from 'openapi-fetch';
    import type { paths } from './api.js';

    const client = createClient<paths>({ baseUrl: '${api.send.origin}${BASE}' });
    const path = { project: 'A/B 中', name: 'Design' };
    await client.POST('/projects', { body: { name: path.project } });
    await client.PUT('/projects/{project}/tasks/{name}', { params: { path }, body: { status: 'doing' } });
    const { data } = await client.GET('/projects/{project}/tasks/{name}', { params: { path } });
    // The same URL also gives a page, and an error page, which are strings.
    const status: 'todo' | 'doing' | 'done' | undefined = typeof data === 'object' ? data.status : undefined;
    const { error } = await client.GET('/users', { params: { query: { limit: 5000 } } });
    const problem = typeof error === 'object' ? error : undefined;
    console.log(JSON.stringify({ status, code: problem?.code, name: problem?.errors?.[0]?.name }));

    export function neverCalled() {
      // @ts-expect-error
      client.GET('/nothing');
      // @ts-expect-error
      client.POST('/projects', { body: { description: 'No name' } });
      // @ts-expect-error
      client.GET('/projects/{project}/assignments/{id}', { params: { path: { project: 'P', id: 'one' } } });
    }
  `;
  const printed = await runGeneratedClient((await api.get('/openapi.json')).json, source);
  expect(printed).toEqual({ status: 'doing', code: 'input.invalid', name: 'limit' });
});
