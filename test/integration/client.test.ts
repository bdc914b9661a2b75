import { ResponseError, restClient, TimeoutError, xmlConverter } from 'restwell';
import { describe, expect, test } from 'vitest';
import { serve } from '#support/http';
import { BASE, emptyService, PNG } from '#support/service-api';

const LICENCE = 'a-licence-for-the-client';
const XML = { headers: { 'content-type': 'application/xml', accept: 'application/xml' } };

/** A client of a licensed service that has the project `P`. */
async function connect(options) {
  const { send } = await emptyService({ licence: LICENCE });
  const baseUrl = send.origin + BASE;
  const client = restClient({ baseUrl, headers: { licence: LICENCE }, converters: [xmlConverter()], ...options });
  await restClient({ baseUrl, headers: { licence: LICENCE } }).put('/projects/P', { description: '' });
  return { client, baseUrl };
}

test('every call does its part in the life of a project', async () => {
  const { client, baseUrl } = await connect();
  const location = await client.postForLocation('/projects', { name: 'Q' });
  expect(location).toBe(`${baseUrl}/projects/Q`);
  expect(await client.getForObject(location)).toMatchObject({ name: 'Q', description: '' });
  expect(await client.postForObject('/projects/Q/tasks', { name: 'A' })).toMatchObject({ name: 'A', status: 'todo' });
  expect(await client.postForEntity('/projects/Q/tasks', { name: 'B' })).toMatchObject({
    status: 201,
    body: { name: 'B' },
  });
  expect(await client.patchForObject('/projects/Q/tasks/A', { status: 'done' })).toMatchObject({ status: 'done' });
  expect(await client.put('/projects/Q', { description: 'Put' })).toMatchObject({
    status: 200,
    body: { description: 'Put' },
  });

  const page = await client.getForEntity('/projects/{project}/tasks{?limit}', { project: 'Q', limit: 1 });
  expect([page.body.map(({ name }) => name), page.headers.has('link')]).toEqual([['A'], true]);
  const etag = (await client.headForHeaders('/projects/Q')).get('etag');
  const unchanged = await client.exchange('GET', '/projects/Q', { headers: { 'if-none-match': etag } });
  expect(unchanged).toMatchObject({ status: 304, body: undefined });
  expect(await client.optionsForAllow('/projects/Q')).toEqual(
    new Set(['GET', 'HEAD', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']),
  );

  expect(await client.delete('/projects/Q')).toMatchObject({ status: 204, body: undefined });
  await expect(client.getForObject(location)).rejects.toMatchObject({ status: 404 });
});

test.each(['a/b', 'C++ & more', '50%', '%2F', 'why?#', '项目管理'])('the name %s arrives as it is', async (name) => {
  const { client } = await connect();
  const created = await client.put('/projects/{name}', {}, { name });
  expect(created).toMatchObject({ status: 201, body: { name } });
  const location = await client.postForLocation('/projects/{name}/tasks', { name }, { name });
  expect(await client.getForObject(location)).toMatchObject({ name });
  expect((await client.delete('/projects/{name}/tasks/{name}', { name })).status).toBe(204);
});

describe('bodies', () => {
  const description = 'Größe <中> & 007';
  const multipart = new FormData();
  multipart.set('description', description);

  test.each([
    ['JSON', { description }, {}, /json/],
    ['a form', new URLSearchParams({ description }), {}, /json/],
    ['a multipart form', multipart, {}, /json/],
    ['XML', { description }, XML, /xml/],
  ])('%s is understood', async (_name, body, options, responseType) => {
    const { client } = await connect();
    const entity = await client.put('/projects/P', body, {}, options);
    expect([entity.body, entity.headers.get('content-type')]).toMatchObject([
      { description },
      expect.stringMatching(responseType),
    ]);
  });

  test('XML gives the same lists and nulls as JSON', async () => {
    const { client } = await connect();
    expect(await client.getForObject('/projects/P/tasks', {}, XML)).toEqual([]);
    await client.put('/projects/P/tasks/T', { due: null }, {}, XML);
    const tasks = await client.getForObject('/projects/P/tasks', {}, XML);
    expect(tasks).toMatchObject([{ name: 'T', due: null }]);
    expect(tasks).toEqual(await client.getForObject('/projects/P/tasks'));
  });

  test('the PDF and the logo arrive as bytes', async () => {
    const { client } = await connect();
    const pdf = await client.getForObject('/projects/P', {}, { headers: { accept: 'application/pdf' } });
    expect(pdf).toBeInstanceOf(Uint8Array);
    expect(Buffer.from(pdf).toString('latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);
    const upload = new FormData();
    upload.set('logo', new Blob([PNG]), 'logo.png');
    await client.put('/projects/P/logo', upload);
    expect(await client.getForObject('/projects/P/logo')).toEqual(new Uint8Array(PNG));
  });
});

test('a ResponseError carries the problem document', async () => {
  const { client } = await connect();
  const error = await client.put('/projects/P/tasks/T', { status: 'soon' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ResponseError);
  expect(error).toMatchObject({ status: 400, body: { status: 400, errors: [{ name: 'status' }] } });
  expect(error.message).toContain(error.body.detail);
});

test.each([
  ['put', (client) => client.put('/projects/P', { name: 'a/中' })],
  ['update', (client) => client.update('/projects/P', {}, (project) => ({ ...project, name: 'a/中' }))],
])("%s follows a rename's 301 to the new URL", async (_name, rename) => {
  const { client, baseUrl } = await connect();
  expect(await rename(client)).toMatchObject({
    status: 200,
    body: { name: 'a/中' },
    url: `${baseUrl}/projects/a%2F%E4%B8%AD`,
  });
  await expect(client.getForObject('/projects/P')).rejects.toMatchObject({ status: 404 });
});

test.each([
  ['JSON', {}],
  ['XML', XML],
])('five updates in %s that all read the same version lose nothing', async (_name, options) => {
  const { client } = await connect();
  let reads = 0;
  let release;
  const allHaveRead = new Promise((resolve) => {
    release = resolve;
  });
  const append = (letter) => async (project) => {
    if (++reads === 5) release();
    await allHaveRead;
    return { ...project, description: project.description + letter };
  };
  await Promise.all([...'abcde'].map((letter) => client.update('/projects/P', {}, append(letter), options)));
  expect([...(await client.getForObject('/projects/P')).description].sort().join('')).toBe('abcde');
  expect(reads).toBeGreaterThanOrEqual(9);
});

describe('behind a proxy', () => {
  /** A client whose calls reach the service, and whose responses then pass through `relay`. */
  async function connectThrough(relay, options) {
    const { baseUrl } = await connect();
    const proxy = await serve(async (req, res) => {
      const response = await fetch(baseUrl + req.url, { headers: { licence: req.get('licence') } });
      relay(res.type(response.headers.get('content-type')), await response.text());
    });
    return restClient({ baseUrl: proxy.origin, headers: { licence: LICENCE }, ...options });
  }

  test('a response that stalls in mid-body times out', async () => {
    const client = await connectThrough((res, text) => res.write(text.slice(0, 5)), { timeout: 500 });
    await expect(client.getForObject('/projects/P')).rejects.toBeInstanceOf(TimeoutError);
  });

  test('an empty body is undefined, even when it is labelled as JSON', async () => {
    const client = await connectThrough((res) => res.end());
    expect(await client.getForEntity('/projects/P')).toMatchObject({ status: 200, body: undefined });
  });

  test("the proxy's error page is the error's body", async () => {
    const page = '<html><h1>502 Bad Gateway</h1></html>';
    const client = await connectThrough((res) => res.status(502).type('html').send(page));
    await expect(client.getForObject('/projects/P')).rejects.toMatchObject({
      name: 'ResponseError',
      status: 502,
      body: page,
    });
  });

  test('a redirect to another origin does not get the licence', async () => {
    const other = await serve((req, res) => res.json(req.headers));
    const client = await connectThrough((res) => res.redirect(307, other.origin));
    const { url, body } = await client.getForEntity('/projects/P');
    expect([url, body.host]).toEqual([`${other.origin}/`, `127.0.0.1:${other.port}`]);
    expect(JSON.stringify(body)).not.toContain(LICENCE);
  });
});
