import { hiddenMethod } from '@restwell/hidden-method';
import { jsonBody } from 'restwell';
import { expect, test } from 'vitest';
import { restClient } from '../../packages/rest-client/src/index.ts';

test.for([
  ['a library, by name', hiddenMethod, /hidden-method\/dist\/index\.js/],
  ['a library, by path', restClient, /rest-client\/dist\/index\.js/],
  ['the root package', jsonBody, /dist\/[\w/-]+\.js/],
])('%s comes from its bundle in the project `built`, and only there', ([, factory, bundle], { task }) => {
  let stack;
  try {
    factory({ unknownOption: true });
  } catch (error) {
    stack = error.stack.split('\n')[1];
  }
  expect(stack).toMatch(task.file.projectName === 'built' ? bundle : /\/src\/[\w-]+\.ts/);
});
