import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart } from '#support/http';
import { BASE, BROWSER, sampleService } from '#support/service-api';

const XML = { 'content-type': 'application/xml' };
const PUT = 'PUT /projects/P/tasks/T';
const task = { name: 'T', description: 'Crème & <b>“x”</b>\n二', status: 'done', due: '2027-03-01' };
const asXml = `<task><name>T</name><description>Crème &amp; &lt;b>“x”&lt;/b>\n二</description>
  <status>done</status><due>2027-03-01</due></task>`;

test.each([
  ['a form', String(new URLSearchParams(task)), FORM],
  ['a multipart form', multipart(...Object.entries(task)), MULTIPART],
  [
    'a gzipped multipart form',
    gzipSync(multipart(...Object.entries(task))),
    { ...MULTIPART, 'content-encoding': 'gzip' },
  ],
  ['JSON', JSON.stringify(task), JSON_TYPE],
  ['JSON in UTF-16', Buffer.from(`\ufeff${JSON.stringify(task)}`, 'utf16le'), JSON_TYPE],
  ['gzipped JSON', gzipSync(JSON.stringify(task)), { ...JSON_TYPE, 'content-encoding': 'gzip' }],
  ['XML', asXml, XML],
  ['text/xml', asXml, { 'content-type': 'text/xml' }],
])('%s is accepted by PUT, PATCH and POST alike', async (_, body, headers) => {
  const api = await sampleService();
  expect((await api.raw(PUT, body, headers)).json).toEqual(task);
  await api(PUT);
  expect((await api.raw('PATCH /projects/P/tasks/T', body, headers)).json).toEqual(task);
  await api('DELETE /projects/P/tasks/T');
  expect((await api.raw('POST /projects/P/tasks', body, headers)).json).toEqual(task);
});

test('a form in a legacy charset gives the same text', async () => {
  const api = await sampleService();
  const headers = { 'content-type': `${FORM['content-type']}; charset=GBK` };
  expect((await api.raw(PUT, 'description=%CF%EE%C4%BF', headers)).json.description).toBe('项目');
});

test.each(['json', 'xml'])('what is read as %s can be written back', async (format) => {
  const api = await sampleService();
  for (const value of [task, { name: 'T', description: '\n  indented\n', status: 'todo', due: null }]) {
    await api(PUT, value);
    const { text, headers } = await api.get(`/projects/P/tasks/T?format=${format}`);
    expect((await api.raw(PUT, text, { 'content-type': headers['content-type'] })).json).toEqual(value);
  }
});

test.each([
  ['JSON', '', JSON_TYPE],
  ['JSON with no length', undefined, JSON_TYPE],
  ['gzipped JSON', gzipSync(''), { ...JSON_TYPE, 'content-encoding': 'gzip' }],
  ['XML', '', XML],
  ['chunked XML', [], { 'content-type': 'text/xml; charset=utf-8' }],
])('an empty body of %s creates an item, but erases none', async (_, body, headers) => {
  const api = await sampleService();
  for (const path of ['/projects/P', '/projects/P/tasks/T', '/users/ann']) {
    const before = await api.get(path);
    const put = (url, more) => api.raw(`PUT ${url}`, body, { ...headers, ...more });
    expect(await put(path)).toMatchObject({ status: 400, json: { code: 'entity.empty' } });
    expect((await put(path, { 'if-none-match': '*' })).status).toBe(412);
    expect((await api.get(path)).headers.etag).toBe(before.headers.etag);
    expect([(await put(`${path}2`)).status, (await put(`${path}2`)).status]).toEqual([201, 200]);
  }
});

test('hidden fields work in a multipart form', async () => {
  const api = await sampleService();
  const { etag } = (await api.get('/users/ann')).headers;
  const post = () => api.multipart('POST /users/ann', { _method: 'PATCH', _if_match: etag, fullName: 'A' });
  expect(await post()).toMatchObject({ status: 200, json: { fullName: 'A', email: 'ann@example.com' } });
  expect((await post()).status).toBe(412);
});

const part = (disposition, value) =>
  Buffer.from(
    `--cut-here\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${value}\r\n--cut-here--\r\n`,
    'latin1',
  );

test.each([
  ['plain text', 'x', { 'content-type': 'text/plain' }, 415, 'Content-Type'],
  ['a body with no type', 'x', {}, 415, 'Content-Type'],
  ['a merge patch to PUT', '{}', { 'content-type': 'application/merge-patch+json' }, 415, 'Content-Type'],
  ['broken JSON', '{"status":', JSON_TYPE, 400, 'line 1'],
  ['a JSON array', '[]', JSON_TYPE, 400, 'must be an object'],
  ['JSON null', 'null', JSON_TYPE, 400, 'must be an object'],
  ['JSON sent as a form', '{"status":"done"}', FORM, 400, 'need their Content-Type'],
  ['an unknown field', 'colour=red', FORM, 400, '"colour"'],
  ['a repeated field', 'description=a&description=b', FORM, 400, 'given once'],
  ['broken XML', '<task>', XML, 400, 'XML'],
  ['a mistyped _method', '_method=DELTE', FORM, 400, '_method'],
  ['a body over 1 MB', `description=${'x'.repeat(1_100_000)}`, FORM, 413, 'large'],
  ['a multipart form that is cut short', '--cut-here\r\nContent-', MULTIPART, 400, 'closing boundary'],
  ['a multipart form with no boundary', 'x', { 'content-type': 'multipart/form-data' }, 400, 'boundary'],
  ['a multipart field in Latin-1', part('name="description"', 'Crème'), MULTIPART, 400, '"description"'],
  [
    'a part in an unknown charset',
    part('name="due"\r\nContent-Type: text/plain; charset=x', 'a'),
    MULTIPART,
    415,
    'UTF-8',
  ],
  ['a file for a text field', multipart(['description', Buffer.from('x')]), MULTIPART, 400, 'must be text'],
  ['a nested multipart field', multipart(['due[99999999]', 'x']), MULTIPART, 400, 'not a field'],
])('%s is rejected with its cause, and changes nothing', async (title, body, headers, status, cause) => {
  const api = await sampleService();
  const before = await api.get('/projects/P/tasks/T');
  const rejected = await api.raw(title.includes('_method') ? 'POST /projects/P/tasks/T' : PUT, body, headers);
  expect(rejected.headers['content-type']).toMatch(/^application\/problem\+json/);
  expect(rejected.json).toMatchObject({ status, detail: expect.stringContaining(cause) });
  expect((await api.get('/projects/P/tasks/T')).headers.etag).toBe(before.headers.etag);
});

test('a multipart upload that never ends gets its 413', async () => {
  const { send } = await sampleService();
  const body = [multipart(['description', 'x'.repeat(1_500_000)]).subarray(0, 1_400_000)];
  const rejected = await send(`PUT ${BASE}/projects/P`, { headers: MULTIPART, body, unfinished: true });
  expect(rejected).toMatchObject({ status: 413, json: { code: 'entity.too.large' } });
});

describe.each(['/projects', '/projects/P', '/projects/P/tasks/T', '/projects/P/assignments', '/users'])(
  '%s',
  (path) => {
    test('is JSON by default, and XML or a page by Accept or ?format=', async () => {
      const api = await sampleService();
      const contentType = async (query, headers) =>
        (await api.get(path + query, headers)).headers['content-type'].split(';')[0];
      expect(await contentType('', {})).toBe('application/json');
      expect(await contentType('', { accept: '*/*' })).toBe('application/json');
      expect(await contentType('', { accept: 'application/xml' })).toBe('application/xml');
      expect(await contentType('', BROWSER)).toBe('text/html');
      expect(await contentType('?format=html', {})).toBe('text/html');
      expect(await contentType('?format=xml', BROWSER)).toBe('application/xml');
      expect((await api.get(path, { accept: 'text/csv' })).status).toBe(406);
    });
  },
);

test('a write responds in XML when asked, and otherwise in JSON', async () => {
  const api = await sampleService();
  expect((await api('PUT /users/bo', {}, { accept: 'application/xml' })).text).toContain('<name>bo</name>');
  expect(await api('PUT /users/bo', {}, { accept: 'text/html' })).toMatchObject({ status: 200, json: { name: 'bo' } });
});

test.each(['/projects/P', '/projects/P/tasks/T', '/users/ann'])('an empty name is no rename of %s', async (path) => {
  const api = await sampleService();
  const { etag } = (await api.get(path)).headers;
  for (const method of ['PUT', 'PATCH']) {
    const line = `${method} ${path}`;
    const { json } = await api(line, { name: '' });
    expect(json).toMatchObject({ status: 400, errors: [{ name: 'name' }] });
    expect((await api.form(line, { name: '' })).json).toEqual(json);
    expect((await api.multipart(line, { name: ' ' })).json).toEqual(json);
    expect((await api.raw(line, '<item><name/></item>', { 'content-type': 'text/xml' })).json).toEqual(json);
    expect((await api.form(`POST ${path}`, { _method: method, name: '' }, { accept: 'text/html' })).status).toBe(400);
  }
  expect((await api.get(path)).headers.etag).toBe(etag);
});
