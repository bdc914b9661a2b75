import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { describe, expect, test } from 'vitest';
import { openApi } from './index.ts';

const ok = () => ({});
const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  token: { type: 'http', scheme: 'bearer' },
  oauth: { type: 'oauth2', flows: {} },
  oidc: { type: 'openIdConnect', openIdConnectUrl: '/openid' },
};

/** The operation of a route below loaders that have these options. */
function operationBelow(loaders, options = {}) {
  const api = slashAgnosticRouter();
  loaders.reduce((resource, each, index) => resource.load(`user${index}`, ok, each), api).get(options, ok);
  return openApi(api, { securitySchemes }).paths['/'].get;
}

test('security is optional where one route of an operation needs none', () => {
  const api = slashAgnosticRouter().get({ produces: 'text/csv', security: ['key'] }, ok);
  const { get } = openApi(api.get({ produces: 'text/html' }, ok), { securitySchemes }).paths['/'];
  expect(get.security).toEqual([{ key: [] }, {}]);
});

test.each([
  [{ securitySchemes }, /GET \/a names the security scheme "cookie".* key, token, oauth, oidc/],
  [{}, /"cookie".* none/],
  [{ securitySchemes: { cookie: { type: 'apiKey' } } }, /"securitySchemes" must be/],
])('%#: an unknown or incomplete scheme throws', (options, message) => {
  expect(() => openApi(slashAgnosticRouter().get('/a', { security: ['cookie'] }, ok), options)).toThrow(message);
});

describe('loaders that authenticate', () => {
  const required = (...security) => ({ security });
  const optional = (...security) => ({ security, optional: true });

  test.each([
    ['one offers a choice', [required('key', 'token')], [{ key: [] }, { token: [] }]],
    ['a chain needs them all', [required('key'), required('token')], [{ key: [], token: [] }]],
    ['an optional one adds the empty requirement', [optional('token')], [{ token: [] }, {}]],
    ['a required one removes it', [optional('token'), required('token')], [{ token: [] }]],
    [
      'an optional one adds to a required one',
      [required('key'), optional('token')],
      [{ key: [], token: [] }, { key: [] }],
    ],
  ])('%s', (_title, loaders, security) => {
    expect(operationBelow(loaders).security).toEqual(security);
  });

  test('give 401 with its challenge and no 404, or neither when they are optional', () => {
    const { responses } = operationBelow([required('token')]);
    expect(Object.keys(responses)).toEqual(['200', '401', 'default']);
    expect(Object.keys(responses[401].headers)).toEqual(['WWW-Authenticate']);
    expect(Object.keys(operationBelow([optional('token')]).responses)).toEqual(['200', 'default']);
  });

  test("apply together with the route's own security, which cannot lift them", () => {
    expect(operationBelow([required('token')], { security: ['key'] }).security).toEqual([{ token: [], key: [] }]);
    expect(operationBelow([required('token')], { security: [] }).security).toEqual([{ token: [] }]);
  });

  test('must name a listed scheme', () => {
    expect(() => operationBelow([required('cookie')])).toThrow(/GET \/ names the security scheme "cookie"/);
  });
});

test('scopes go to the OAuth 2 and OpenID Connect schemes only', () => {
  const { security } = operationBelow([{ security: ['oauth', 'oidc', 'token'] }], { scopes: ['read'] });
  expect(security).toEqual([{ oauth: ['read'] }, { oidc: ['read'] }, { token: [] }]);
});

test('authorize gives 403 and no 404 to the routes below it, across a mount too', () => {
  const api = slashAgnosticRouter().get('/open', ok);
  api
    .resource('/admin')
    .authorize(() => true)
    .get(ok)
    .use('/mounted', slashAgnosticRouter().get(ok));
  const statuses = Object.values(openApi(api).paths).map(({ get }) => Object.keys(get.responses).join());
  expect(statuses).toEqual(['200,default', '200,403,default', '200,403,default']);
});
