import { expect, test } from 'vitest';
import { typeChooser } from './index.ts';

const choose = typeChooser(['application/json', 'application/xml']);

test.each([
  [undefined, 'application/json'],
  ['application/xml, application/json', 'application/json'],
  ['application/xml, */*', 'application/xml'],
  ['application/json;q=0.5, application/*', 'application/xml'],
  ['text/html', undefined],
])('typeChooser: Accept: %s gives %s', (accept, type) => {
  expect(choose({ headers: { accept } })).toBe(type);
});

test.each([['application/json'], [['json']], [[7]]])('the offers %j throw at start-up', (offers) => {
  expect(() => typeChooser(offers)).toThrow(/list of media types/);
});
