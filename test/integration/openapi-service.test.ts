import { expect, test } from 'vitest';
import { createSchemaValidator, validateDocument } from '#support/openapi';
import { BASE, emptyService, PNG, sampleService } from '#support/service-api';

const fetchDocument = async (api) => (await api.get('/openapi.json')).json;

test("an independent validator accepts the service's document", async () => {
  const document = await fetchDocument(await emptyService());
  expect(await validateDocument(document)).toEqual({ valid: true });
  expect(document.servers).toEqual([{ url: BASE }]);
  expect(Object.keys(document.paths['/projects/{name}'].get.responses[200].content)).toEqual(
    expect.arrayContaining(['application/json', 'application/xml', 'text/html', 'application/pdf']),
  );
});

/** `[status, request, body, headers]`, in an order in which each finds what it needs. */
const WALK = [
  [200, 'GET /projects'],
  [400, 'GET /projects?limit=many'],
  [201, 'POST /projects', { name: 'Q' }],
  [409, 'POST /projects', { name: 'Q' }],
  [200, 'GET /projects/P'],
  [200, 'GET /projects/P', undefined, { accept: 'application/pdf' }],
  [200, 'GET /projects/P', undefined, { accept: 'text/html' }],
  [200, 'GET /projects/P', undefined, { accept: 'application/xml' }],
  [406, 'GET /projects/P', undefined, { accept: 'image/png' }],
  [404, 'GET /projects/none'],
  [201, 'PUT /projects/R', {}],
  [200, 'PUT /projects/R', { description: 'Again' }],
  [412, 'PUT /projects/R', {}, { 'if-match': '"stale"' }],
  [415, 'PUT /projects/R', {}, { 'content-type': 'text/csv' }],
  [301, 'PATCH /projects/R', { name: 'S' }],
  [204, 'DELETE /projects/S'],
  [201, 'POST /projects/P/tasks', { name: 'U', due: null }],
  [400, 'POST /projects/P/tasks', { name: 'V', status: 'asleep' }],
  [200, 'GET /projects/P/tasks'],
  [200, 'GET /projects/P/tasks/T'],
  [200, 'PUT /projects/P/tasks/U', { status: 'done', due: '2027-02-01' }],
  [200, 'PATCH /projects/P/tasks/U', { description: 'Changed' }],
  [201, 'POST /projects/P/assignments', { task: 'U', user: 'ann' }],
  [200, 'GET /projects/P/assignments'],
  [200, 'GET /projects/P/assignments/1'],
  [400, 'GET /projects/P/assignments/abc'],
  [204, 'DELETE /projects/P/assignments/1'],
  [204, 'DELETE /projects/P/tasks/U'],
  [201, 'PUT /projects/P/logo', { logo: PNG }],
  [200, 'GET /projects/P/logo'],
  [204, 'DELETE /projects/P/logo'],
  [201, 'POST /users', { name: 'bob', email: 'bob@example.com' }],
  [200, 'GET /users'],
  [200, 'GET /users/bob'],
  [200, 'GET /users/ann/tasks'],
  [200, 'PUT /users/bob', { fullName: 'Bob' }],
  [200, 'PATCH /users/bob', { email: '' }],
  [204, 'DELETE /users/bob'],
];

function operationFor({ paths }, line) {
  const [method, path] = line.split(/[ ?]/);
  const template = Object.keys(paths).find((each) => RegExp(`^${each.replace(/\{.*?\}/g, '[^/]+')}$`).test(path));
  return paths[template][method.toLowerCase()];
}

test("the service's real responses, and the requests that it accepts, match the schemas of every operation", async () => {
  const api = await sampleService();
  const document = await fetchDocument(api);
  const validate = createSchemaValidator(document);
  const { '/openapi.json': _itself, ...resources } = document.paths;
  const unvisited = new Set(Object.values(resources).flatMap(Object.values));

  for (const [status, line, body, headers] of WALK) {
    const response = await (body?.logo ? api.multipart(line, body) : api(line, body, headers));
    const operation = operationFor(document, line);
    const { content = {} } = operation.responses[status] ?? (status >= 400 ? operation.responses.default : undefined);
    const type = response.headers['content-type']?.split(';')[0];
    expect(response.status, line).toBe(status);
    if (type === undefined) expect(content, line).toEqual({});
    else expect(Object.keys(content), line).toContain(type);
    if (response.json !== undefined) {
      expect(validate(content[type].schema, response.json), line).toEqual([]);
      expect(validate(content[type].schema, 'anything'), line).not.toEqual([]);
    }
    if (body && !body.logo && status < 400) {
      expect(validate(operation.requestBody.content['application/json'].schema, body), line).toEqual([]);
    }
    unvisited.delete(operation);
  }
  expect([...unvisited].map(({ summary }) => summary)).toEqual([]);
});
