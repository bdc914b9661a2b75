import { expect, test, vi } from 'vitest';

const one = await import('./errors.ts');
const NAMES = ['ResponseError', 'NetworkError', 'TimeoutError'];
const entity = { status: 404, headers: new Headers(), body: undefined, url: '/' };

test.each(NAMES)("another copy's %s is an instance of that class, and of no other", async (name) => {
  vi.resetModules();
  const other = await import('./errors.ts');
  expect(other[name]).not.toBe(one[name]);
  const error = new other[name]('failed', entity);
  expect(NAMES.filter((each) => error instanceof one[each])).toEqual([name]);
});

test.each(NAMES)('a subclass of %s has only its own instances, and a look-alike is none', (name) => {
  class Own extends one[name] {}
  const [own, plain] = [new Own('failed', entity), new one[name]('failed', entity)];
  expect([own instanceof Own, own instanceof one[name], plain instanceof Own]).toEqual([true, true, false]);
  expect([null, name, { ...plain }].filter((each) => each instanceof one[name])).toEqual([]);
});
