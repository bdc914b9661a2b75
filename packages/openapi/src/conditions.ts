import type { Parameter } from './document.ts';
import { type Group, isRead } from './route.ts';

export const isConditional = ({ members }: Group): boolean =>
  members.some(({ conditions }) => conditions !== 'ignored');

/** The headers that `deepEtag` heeds. None is required by itself, as a write may have any one condition. */
export function conditionsOf(group: Group): Parameter[] {
  if (!isConditional(group)) return [];
  if (isRead(group.method))
    return [header('If-None-Match', 'An ETag that you hold. If it is current, the answer is 304.')];
  const ifMatch = header('If-Match', 'The ETag that you read. If it is not current, the answer is 412.');
  if (group.method !== 'put') return [ifMatch];
  return [ifMatch, header('If-None-Match', '`*` to create only. If the resource exists, the answer is 412.')];
}

function header(name: string, description: string): Parameter {
  return { name, in: 'header', description, required: false, schema: { type: 'string' } };
}
