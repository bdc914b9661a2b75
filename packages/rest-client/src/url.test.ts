import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { recorder } from '../test/recorder.ts';
import { restClient } from './index.ts';

test.each([
  ['/v1', '/a', {}, '/v1/a'],
  ['/v1/', '/a/', {}, '/v1/a/'],
  ['/v1', 'a', {}, '/v1/a'],
  ['/v1', '', {}, '/v1'],
  ['/v1?key=k', '/a?b=c#d', {}, '/v1/a?key=k&b=c'],
  ['/v1', '/{name}', { name: 'a/b+c 50%?#中' }, '/v1/a%2Fb%2Bc%2050%25%3F%23%E4%B8%AD'],
  ['/v1', '/{a}/{b}/{c}/{d}', { a: 0, b: false, c: 2n ** 64n, d: '...' }, '/v1/0/false/18446744073709551616/...'],
  ['/v1', '/{name}', { name: '%2e%2e' }, '/v1/%252e%252e'],
  ['/v1', '/a{/parts*}{.format}{;v}', { parts: ['b', 'c/d'] }, '/v1/a/b/c%2Fd'],
  ['/v1', '/{+path}', { path: 'a/b c' }, '/v1/a/b%20c'],
  ['/v1', '/{+path}', { path: '%a\\..\\..\\b' }, '/v1/%25a%5C..%5C..%5Cb'],
  ['/v1', '{+path}', { path: 'http://localhost/a' }, '/v1/http://localhost/a'],
  ['/v1', '/a{?q,none,empty,list,toString}', { q: 'b&c', none: null, empty: '', list: [] }, '/v1/a?q=b%26c&empty='],
  ['/v1', '{?etag*,more*}', { etag: ['a', 'b'], more: { n: 1, none: undefined } }, '/v1?etag=a&etag=b&n=1'],
  ['/v1', '/a?q={q}{&since}', { since: new Date(0) }, '/v1/a?q=&since=1970-01-01T00%3A00%3A00.000Z'],
])('under %s, %s with %o is %s', async (base, template, variables, path) => {
  const { origin, seen } = await recorder();
  await restClient({ baseUrl: origin + base }).getForObject(template, variables);
  expect(seen[0].line).toBe(`GET ${path}`);
});

test.each([
  ['/a/{name}', undefined, /"name".* missing/],
  ['/a/{name}', { name: null }, /missing/],
  ['/a/{constructor}', {}, /missing/],
  ['/a/{name}{?q}', { name: '' }, /empty/],
  ['/a/{name}', { name: '.' }, /"\."/],
  ['/a/{name}', { name: '..' }, /"\.\."/],
  ['/a{/names*}', { names: [] }, /missing/],
  ['/a{/names*}', { names: ['b', ''] }, /empty/],
  ['/a/{name:2}', { name: '..b' }, /segment/],
  ['/a/{+path}', { path: 'b/../c' }, /segment/],
  ['/a/{+path}', { path: '%2E%2e' }, /segment/],
  ['/a/{name', { name: 'b' }, /brace/],
])('%s with %o throws before anything is sent', async (template, variables, message) => {
  const { origin, seen } = await recorder();
  await expect(restClient({ baseUrl: origin }).delete(template, variables)).rejects.toThrow(message);
  expect(seen).toEqual([]);
});

test("a whole URL is called as it is, with the client's headers only at the base's origin", async () => {
  const [home, other] = [await recorder(), await recorder()];
  const client = restClient({ baseUrl: new URL('/v1', home.origin), headers: { licence: 'k' } });
  for (const { origin } of [home, other]) await client.getForObject(`${origin}/v2/a%2Fb`);
  expect([...home.seen, ...other.seen].map(({ line, headers }) => [line, headers.licence])).toEqual([
    ['GET /v2/a%2Fb', 'k'],
    ['GET /v2/a%2Fb', undefined],
  ]);
});

test('a path with no base says what is missing', async () => {
  await expect(restClient().getForObject('/a')).rejects.toThrow(/"baseUrl"/);
});

property('any name arrives as one segment, and as one query value', async () => {
  const { origin, seen } = await recorder();
  const client = restClient({ baseUrl: `${origin}/v1` });
  const unit = fc.oneof(fc.constantFrom(...'./\\%2e?#&+ \t{}'), fc.string({ unit: 'binary', maxLength: 1 }));
  const names = fc.string({ unit }).filter((name) => !['', '.', '..'].includes(name));
  return fc.asyncProperty(names, async (name) => {
    await client.getForObject('/{name}/end{?name}', { name });
    const [path, query] = seen.pop().line.slice('GET /'.length).split('?');
    expect(path.split('/').map(decodeURIComponent)).toEqual(['v1', name, 'end']);
    expect([...new URLSearchParams(query)]).toEqual([['name', name]]);
  });
});
