import { USE_PRIVATE_FIELDS } from '@restwell/internal/hosts/private-fields';
import { expect, test } from 'vitest';

test('private fields are left alone in the project `fallbacks`, and only there', ({ task }) => {
  expect(USE_PRIVATE_FIELDS).toBe(task.file.projectName !== 'fallbacks');
});
