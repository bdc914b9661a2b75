import createError from 'http-errors';
import type { Condition } from './preconditions.ts';

/** The 412 for a condition that is false. */
export function preconditionFailed(condition: Condition, exists: boolean): Error {
  return createError(412, explain(condition, exists), { type: 'precondition.failed' });
}

function explain(condition: Condition, exists: boolean): string {
  if (!exists) return 'The resource does not exist, so If-Match cannot pass. To create it, leave out If-Match.';
  if (condition === 'If-Match') {
    return 'If-Match does not hold the current, strong ETag. Read the resource again, and send its ETag.';
  }
  if (condition === 'If-Unmodified-Since') {
    return 'The resource has changed since the date in If-Unmodified-Since. Read it again, and send its ETag in If-Match.';
  }
  return 'The resource exists in a version that If-None-Match rules out. To change it, send its ETag in If-Match.';
}

/** The 428 for a write that has no condition. */
export function preconditionRequired(): Error {
  const message =
    'This write needs a condition. Send the ETag that you read in If-Match, or "If-None-Match: *" to create.';
  return createError(428, message, { type: 'precondition.required' });
}
