import createError from 'http-errors';

export const JSON_PATCH = 'application/json-patch+json';
export const MERGE_PATCH = 'application/merge-patch+json';

export const quote = (text: string): string => JSON.stringify(text.slice(0, 80));

export function unsupported(): Error {
  return createError(415, `The request has no patch. Send a body of the type ${MERGE_PATCH} or ${JSON_PATCH}.`, {
    type: 'media.type.unsupported',
    headers: { 'Accept-Patch': `${MERGE_PATCH}, ${JSON_PATCH}` },
  });
}

export function notFound(): Error {
  return createError(404, 'There is nothing at this address to patch.', { type: 'resource.not.found' });
}

export function invalid(message: string): Error {
  return createError(400, message, { type: 'patch.invalid' });
}

export function conflict(index: number, fault: string): Error {
  const message = `Operation ${index} of the patch cannot be applied: ${fault}. Read the resource again.`;
  return createError(409, message, { type: 'patch.conflict' });
}

export function tooMuchWork(fault: string): Error {
  return createError(413, `The patch ${fault}. Send it in smaller steps.`, { type: 'entity.too.large' });
}

export function tooDeep(depth: number): Error {
  return createError(400, `The patch or its result is nested more than ${depth} deep. Flatten it.`, {
    type: 'entity.too.deep',
  });
}

export function forbiddenKey(): Error {
  return createError(400, 'The patch has the key __proto__. Rename it.', { type: 'entity.key.forbidden' });
}
