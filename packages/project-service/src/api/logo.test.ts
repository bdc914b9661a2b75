import { expect, test } from 'vitest';
import { BASE, JPEG, PNG, sampleService } from '#support/service-api';

const path = '/projects/P/logo';
const paddedJpeg = (size) => Buffer.concat([JPEG], size);

test('a logo is set, replaced, read with its own type and bytes, and deleted', async () => {
  const api = await sampleService();
  expect((await api.get(path)).status).toBe(404);
  const created = await api.multipart(`PUT ${path}`, { logo: PNG });
  expect(created).toMatchObject({ status: 201, headers: { location: BASE + path } });
  expect(created.json).toEqual({ type: 'image/png', size: PNG.length });
  const read = await api.get(path);
  expect(read).toMatchObject({ bytes: PNG, headers: { 'content-type': 'image/png' } });
  expect((await api.get(path, { 'if-none-match': read.headers.etag })).status).toBe(304);

  const jpeg = paddedJpeg(1024 * 1024);
  const replace = () => api.multipart(`POST ${path}`, { _method: 'PUT', _if_match: read.headers.etag, logo: jpeg });
  expect((await replace()).status).toBe(200);
  expect((await replace()).status).toBe(412);
  const again = await api.get(path, { 'if-none-match': read.headers.etag });
  expect([again.headers['content-type'], again.bytes.equals(jpeg)]).toEqual(['image/jpeg', true]);

  expect((await api(`DELETE ${path}`)).status).toBe(204);
  expect((await api(`DELETE ${path}`)).status).toBe(404);
});

test.each([
  ['an SVG', { logo: Buffer.from('<svg onload="alert(1)"/>') }, 400, 'PNG or JPEG'],
  ['an empty file', { logo: Buffer.alloc(0) }, 400, 'PNG or JPEG'],
  ['a PNG that is cut short', { logo: PNG.subarray(0, -1) }, 400, 'cut short'],
  ['a JPEG that is cut short', { logo: JPEG.subarray(0, -1) }, 400, 'cut short'],
  ['text', { logo: 'logo.png' }, 400, 'PNG or JPEG'],
  ['no file', {}, 400, '"logo"'],
  ['a file in another field', { image: PNG }, 400, '"image"'],
  ['two files', { logo: PNG, other: PNG }, 400, '"other"'],
  ['a byte too many', { logo: paddedJpeg(1024 * 1024 + 1) }, 413, '1 MB'],
  ['a photograph', { logo: paddedJpeg(3_000_000) }, 413, '1 MB'],
])('%s is rejected, and the old logo stays', async (_, fields, status, cause) => {
  const api = await sampleService();
  await api.multipart(`PUT ${path}`, { logo: PNG });
  const { json } = await api.multipart(`PUT ${path}`, fields);
  expect(json).toMatchObject({ status, detail: expect.stringContaining(cause) });
  expect((await api.get(path)).bytes).toEqual(PNG);
});

test('only a multipart form is accepted', async () => {
  const api = await sampleService();
  const { status, headers } = await api.raw(`PUT ${path}`, PNG, { 'content-type': 'image/png' });
  expect([status, headers.accept]).toEqual([415, 'multipart/form-data']);
});

test('a logo follows its project through a rename and a delete', async () => {
  const api = await sampleService();
  await api.multipart(`PUT ${path}`, { logo: PNG });
  await api('PUT /projects/P', { name: 'Q' });
  expect((await api.get('/projects/Q/logo')).bytes).toEqual(PNG);
  await api('DELETE /projects/Q');
  await api('PUT /projects/Q');
  expect((await api.get('/projects/Q/logo')).status).toBe(404);
});
