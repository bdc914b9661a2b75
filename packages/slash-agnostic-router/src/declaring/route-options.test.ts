import { describe, expect, test } from 'vitest';
import { slashAgnosticRouter } from '../index.ts';

const ok = () => 'ok';

describe('the OpenAPI options', () => {
  test("a route's scopes replace its resource's", () => {
    const api = slashAgnosticRouter();
    api
      .resource('/tasks', { scopes: ['read'] })
      .get(ok)
      .post({ scopes: ['write'] }, ok);
    expect(api.routes().map(({ mapping }) => mapping.scopes)).toEqual([['read'], ['write']]);
  });

  test("the resource's openapi hook runs before the route's", () => {
    const api = slashAgnosticRouter();
    api.resource('/tasks', { openapi: (operation) => operation.parameters.push({ name: 'a', in: 'cookie' }) }).get(
      {
        openapi(operation) {
          operation['x-count'] = operation.parameters.length;
          operation.responses['200'].headers = { Link: { schema: { type: 'string' } } };
        },
      },
      ok,
    );
    const operation = { parameters: [], responses: { 200: {} } };
    const hook = api.routes()[0]?.mapping.openapi as (operation: unknown) => void;
    hook(operation);
    expect(operation).toMatchObject({ 'x-count': 1, responses: { 200: { headers: { Link: {} } } } });
  });

  test('openapi: false wins over a hook, on the resource or on the route', () => {
    const api = slashAgnosticRouter();
    api.resource('/a', { openapi: false }).get({ openapi: ok }, ok);
    api.resource('/b', { openapi: ok }).get({ openapi: false }, ok);
    expect(api.routes().map(({ mapping }) => mapping.openapi)).toEqual([false, false]);
  });

  test.each([{ scopes: 'read' }, { openapi: true }, { openapi: {} }])('%j throws at declaration', (options) => {
    expect(() => slashAgnosticRouter().get('/', options as never, ok)).toThrow(`"${Object.keys(options)}"`);
  });
});
