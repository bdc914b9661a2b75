import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { expandTemplate } from './uri-template.ts';
import { expandSafely } from './url.ts';

/**
 * The cases of https://github.com/uri-templates/uritemplate-test (by its authors, under the Apache License 2.0), from the
 * copy in the package `uri-templates`.
 */
function publicCases(file) {
  const groups = createRequire(import.meta.url)(`uri-templates/test/uritemplate-test/${file}.json`);
  return Object.values(groups).flatMap(({ variables, testcases }) =>
    testcases.map(([template, expected]) => ({ template, variables, expected })),
  );
}

test.each(['spec-examples', 'spec-examples-by-section', 'extended-tests'])('passes the public %s', (file) => {
  const cases = publicCases(file);
  expect(cases.length).toBeGreaterThan(20);
  for (const { template, variables, expected } of cases) {
    expect([expected].flat(), template).toContain(expandTemplate(template, variables));
  }
});

test('rejects the public negative-tests', () => {
  const cases = publicCases('negative-tests');
  expect(cases.length).toBeGreaterThan(20);
  const accepted = cases.filter(({ template, variables }) => {
    try {
      expandSafely(template, variables);
      return true;
    } catch (error) {
      return !(error instanceof TypeError);
    }
  });
  expect(accepted.map(({ template }) => template)).toEqual([]);
});

test.each([
  ['{?page-size,$top,f[a]}', { 'page-size': 1, $top: 2, 'f[a]': 3 }, '?page-size=1&%24top=2&f%5Ba%5D=3'],
  ['{$id}{?größe}', { $id: 1, größe: 2 }, '1?gr%C3%B6%C3%9Fe=2'],
  ['{?page%5Bsize%5D}', { 'page%5Bsize%5D': 5 }, '?page%5Bsize%5D=5'],
  ['{+a}', { a: '50%off/%C3%A9/é\n[%2' }, '50%25off/%C3%A9/%C3%A9%0A[%252'],
  ['{#a,b}', { a: ['x%25', 'y '], b: { k: 'v%2F' } }, '#x%25,y%20,k,v%2F'],
  ['/é 5%/%2F{a:1}', { a: '🙂x' }, '/%C3%A9%205%25/%2F%F0%9F%99%82'],
  ['{a}', { a: "!'()*" }, '%21%27%28%29%2A'],
  ['{;a*,b*}{?b*}', { a: ['', 'x'], b: { k: '' } }, ';a;a=x;k?k='],
  ['{?a*}', { a: new Set([1, 2]) }, '?a=1&a=2'],
  ['{?a*,b*}', { a: new Map([['k', 1]]), b: new URLSearchParams('x=1&x=2') }, '?k=1&x=1&x=2'],
  ['{?a,b}', { a: new URL('http://a/'), b: [{ toString: () => 'id' }] }, '?a=http%3A%2F%2Fa%2F&b=id'],
  ['{?a*}', { a: Object.assign(Object.create(null), { k: 1 }) }, '?k=1'],
  ['{a}/{b}', runInNewContext('({ a: new Set([1, 2]), b: new Date(0) })'), '1,2/1970-01-01T00%3A00%3A00.000Z'],
])('%s with %o is %s', (template, variables, expanded) => {
  expect(expandTemplate(template, variables)).toBe(expanded);
});

test.each([
  ...['{}', '{?}', '{?a,}', '{?a, b}', '{?a:0}', '{?a:01}', '{?a:10000}', '{?a:}', '{?a.}', '{?a..b}', '{?%2x}'].map(
    (template) => [template, {}, /where RFC 6570 wants/],
  ),
  ['{?a:1}', { a: ['b'] }, /cuts "a"/],
  ['{?a}', { a: '\ud800' }, /surrogate/],
  ...[{ price: { gt: 3 } }, { etag: ['b'] }, [[1]], [{}], () => 1, Promise.resolve(1), new Date(Number.NaN)].map(
    (a) => ['{?a*}', { a }, /the variable "a" must be/],
  ),
])('%s with %o is a TypeError', (template, variables, message) => {
  expect(() => expandTemplate(template, variables)).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(message) }),
  );
});
