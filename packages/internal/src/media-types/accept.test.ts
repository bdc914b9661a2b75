import { expect, test } from 'vitest';
import { createNegotiator } from './accept.ts';

const [JSON_TYPE, XML, HTML] = ['application/json', 'application/xml', 'text/html'];

test.each([
  [undefined, [JSON_TYPE, XML, HTML]],
  ['nonsense', [JSON_TYPE, XML, HTML]],
  ['text/html, application/json', [JSON_TYPE, HTML]],
  ['TEXT/HTML, */*', [HTML, JSON_TYPE, XML]],
  ['application/*;q=0.5, text/html;q=0.6, application/json;q=0', [HTML, XML]],
  ['*; q=.2, text/html', [HTML, JSON_TYPE, XML]],
  ['application/json; charset=utf-8', [JSON_TYPE]],
  ['text/html;level=1;q=0, text/html', [HTML]],
  ['application/xml;note="a, text/html"', [XML]],
  ['application/xml;q=0.0001', [XML]],
  ['image/png', []],
])('Accept: %s accepts %j', (accept, wanted) => {
  const offers = [JSON_TYPE, XML, HTML];
  expect(createNegotiator(offers)(accept).map((index) => offers[index])).toEqual(wanted);
});

test('a parameter that the offers declare tells them apart', () => {
  const choose = createNegotiator(['application/json;v=1', 'application/json;v=2', 'application/json']);
  expect(choose('application/json;v=2')).toEqual([1, 2]);
  expect(choose('application/json')).toEqual([0, 1, 2]);
});
