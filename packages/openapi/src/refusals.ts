import { isConditional } from './conditions.ts';
import { takesBody } from './request-body.ts';
import { type Group, isRead } from './route.ts';

/** The errors that an operation's own declarations can give. */
export function refusalsOf(group: Group): string[] {
  const { method, template, members } = group;
  const mappings = members.map(({ mapping }) => mapping);
  const hasVariables = template.variables.length > 0;
  const checksInput = mappings.some(({ params, query, headers, body }) => params ?? query ?? headers ?? body);
  const patches = members.some((member) => member.patches);
  const checksType = members.every(({ mapping, patches }) => patches || (mapping.consumes ?? mapping.body));
  const canGive = {
    400: hasVariables || checksInput || patches || mappings.every(({ when }) => when),
    401: mappings.some(({ security }) => security?.length),
    404: hasVariables || patches || members.some(({ loads }) => loads),
    406: mappings.every(({ produces }) => produces),
    409: patches,
    412: !isRead(method) && isConditional(group),
    415: checksType && members.some((member) => takesBody(method, member)),
    428: members.some(({ conditions }) => conditions === 'required'),
  };
  return Object.entries(canGive).flatMap(([status, isPossible]) => (isPossible ? [status] : []));
}
