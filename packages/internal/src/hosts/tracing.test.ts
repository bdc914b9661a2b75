import { expect, test } from 'vitest';
import { mountTemplate } from './tracing.ts';

test.each([
  ['', {}, '/stale', ''],
  ['/v1', {}, '/v1/', '/v1'],
  ['/V1', {}, '/v1', '/v1'],
  ['/orgs/7/teams/7', { team: '7' }, '/orgs/:org/teams/:team', '/orgs/:org/teams/:team'],
  ['/orgs/7/teams/8', { team: '8' }, '/orgs/:org', '/orgs/:org/teams/:team'],
  ['/v1', {}, '/v1/earlier', '/v1'],
  ['/b', {}, '/a,/b', '/a,/b'],
  ['/orgs/orgs', { org: 'orgs' }, undefined, '/orgs/:org'],
  ['/1/1', { a: '1', b: '1' }, undefined, '/:a/:b'],
  ['/%/caf%C3%A9', { name: 'café' }, undefined, '/%/:name'],
  ['/files/a/b/meta', { path: ['a', 'b'] }, undefined, '/files/*path/meta'],
])('the mount %j with %j, traced as %j, has the template %j', (baseUrl, params, traced, template) => {
  expect(mountTemplate({ baseUrl, params }, traced)).toBe(template);
});
