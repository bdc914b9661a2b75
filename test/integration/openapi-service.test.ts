import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSchemaValidator, validateDocument } from '#support/openapi';
import { property } from '#support/property';
import { BASE, BROWSER, emptyService, PNG, sampleService } from '#support/service-api';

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

test('the document has the email rule, the HTML error pages, Link and the ETag of writes', async () => {
  const document = await fetchDocument(await emptyService());
  const validate = createSchemaValidator(document);
  const isValid = (email) => validate(document.components.schemas.NewUser, { name: 'a', email }).length === 0;
  expect(['a@example.com', '', null, 'nope', 'a b@c'].map(isValid)).toEqual([true, true, true, false, false]);
  const { get, post } = document.paths['/users'];
  expect(get.responses[200].headers).toHaveProperty('Link');
  expect(Object.keys(post.responses[201].headers).sort()).toEqual(['ETag', 'Location']);
  expect(Object.keys(post.responses[409].content)).toEqual(['application/problem+json', 'text/html']);
});

const often = (arbitrary, otherwise) => fc.oneof({ arbitrary, weight: 9 }, { arbitrary: otherwise, weight: 1 });
const JUNK = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.constantFrom(null, true, [], {}));
const NAMES = { projects: 'P', tasks: 'T', users: 'ann', assignments: '1' };

/** Values that mostly match a JSON Schema. Strings are mostly ones that mean something to the sample service. */
function valuesOf(schema, document) {
  if (schema.$ref) return valuesOf(document.components.schemas[schema.$ref.split('/').at(-1)], document);
  if (schema.enum || 'const' in schema) return fc.constantFrom(...(schema.enum ?? [schema.const]));
  const branches =
    schema.anyOf ?? schema.oneOf ?? (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
  if (branches) return fc.oneof(...branches.map((each) => valuesOf(each, document)));
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([key, each]) => [key, often(valuesOf(each, document), JUNK)]);
    return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
  }
  if (schema.items) return fc.array(valuesOf(schema.items, document), { maxLength: 2 });
  if (schema.format === 'date') return fc.constantFrom('2001-01-01', '2999-12-31');
  if (schema.format === 'binary' || schema.contentMediaType) return fc.constant(PNG);
  if (schema.pattern) return fc.oneof(fc.stringMatching(new RegExp(schema.pattern)), fc.constant('/name'));
  if (schema.type === 'integer') return fc.integer({ min: 1, max: 3 });
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.type === 'null') return fc.constant(null);
  return often(fc.constantFrom('P', 'T', 'ann', 'other', '/name'), JUNK);
}

function requestsFor(template, method, operation, document) {
  const segments = template.split('/').map((segment, at, all) => {
    if (!segment.startsWith('{')) return fc.constant(segment);
    return often(fc.constant(NAMES[all[at - 1]]), fc.constantFrom('other', '%00', '2'));
  });
  const parameters = (place, values) => {
    const entries = (operation.parameters ?? []).filter((each) => each.in === place);
    return fc.record(Object.fromEntries(entries.map(({ name, schema }) => [name, values(schema)])), {
      requiredKeys: [],
    });
  };
  const bodies = Object.entries(operation.requestBody?.content ?? {}).map(([type, { schema }]) =>
    fc.record({ type: often(fc.constant(type), fc.constant('text/csv')), value: valuesOf(schema, document) }),
  );
  const types = Object.values(operation.responses).flatMap(({ content = {} }) => Object.keys(content));
  return fc.record({
    method: fc.constant(method.toUpperCase()),
    path: fc.tuple(...segments).map((parts) => parts.join('/')),
    query: parameters('query', (schema) => often(valuesOf(schema, document), JUNK)),
    headers: often(
      fc.constant({}),
      fc.dictionary(fc.constantFrom('if-match', 'if-none-match'), fc.constantFrom('*', '"1"')),
    ),
    accept: fc.constantFrom('*/*', '*/*', BROWSER.accept, ...new Set(types)),
    licence: often(fc.constant('sesame'), fc.constantFrom('', 'wrong')),
    body: bodies.length > 0 ? fc.oneof(...bodies) : fc.constant(undefined),
  });
}

function sendRequest(api, { method, path, query, headers: preconditions, accept, licence, body }) {
  const line = `${method} ${path}?${new URLSearchParams(query)}`;
  const headers = { ...preconditions, accept, licence };
  if (!body) return api(line, undefined, headers);
  if (!/form|xml/.test(body.type)) return api(line, body.value, { ...headers, 'content-type': body.type });
  const fields = Object.entries(body.value).map(([key, value]) => [key, value === PNG ? PNG : String(value ?? '')]);
  if (body.type.startsWith('multipart')) return api.multipart(line, Object.fromEntries(fields), headers);
  if (body.type.endsWith('urlencoded')) return api.form(line, fields, headers);
  const xml = `<item>${fields.map(([key, value]) => `<${key}>${value}</${key}>`).join('')}</item>`;
  return api.raw(line, xml, { ...headers, 'content-type': body.type });
}

property(
  'every response to a request made from the document has a status, a type, headers and a body that it describes',
  async () => {
    const api = await sampleService({ licence: 'sesame' });
    const licence = { licence: 'sesame' };
    const document = (await api.get('/openapi.json', licence)).json;
    const validate = createSchemaValidator(document);
    const requests = Object.entries(document.paths).flatMap(([template, operations]) =>
      Object.entries(operations).map(([method, operation]) => requestsFor(template, method, operation, document)),
    );

    return fc.asyncProperty(fc.oneof(...requests), async (request) => {
      const { status, headers, json, text } = await sendRequest(api, request);
      const { responses } = operationFor(document, `${request.method} ${request.path}`);
      const described = responses[status] ?? (status >= 400 && status < 500 ? responses.default : undefined);
      expect(described, `status ${status}`).toBeDefined();
      const type = headers['content-type']?.split(';')[0];
      if (text === '') expect(described.content).toBeUndefined();
      else if (status !== 303) expect(Object.keys(described.content)).toContain(type);
      if (/json$/.test(type)) expect(validate(described.content[type].schema, json)).toEqual([]);
      for (const name of status < 400 ? ['ETag', 'Link', 'Location'] : []) {
        if (name.toLowerCase() in headers) expect(described.headers, `status ${status}`).toHaveProperty(name);
      }

      // Bring back what the request has renamed or deleted.
      if (request.method === 'GET' || status >= 400) return;
      for (const path of ['/projects/P', '/projects/P/tasks/T', '/users/ann']) await api(`PUT ${path}`, {}, licence);
    });
  },
  400,
);
