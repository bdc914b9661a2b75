import type { Method, Operation } from './document.ts';
import { type Member, parametersOf } from './parameters.ts';
import { requestBodyOf } from './request-body.ts';
import { responsesOf } from './responses.ts';
import type { Schemas } from './schemas.ts';
import type { Template } from './templates.ts';

/** One operation for all the routes that share an address and a method. */
export function operationOf(
  method: Method,
  template: Template,
  members: readonly Member[],
  schemas: Schemas,
): Operation {
  const mappings = members.map(({ mapping }) => mapping);
  const summary = [...new Set(mappings.flatMap((mapping) => mapping.summary ?? []))].join('; ');
  const parameters = parametersOf(template, members, schemas);
  const requestBody = requestBodyOf(method, mappings, schemas);

  const hasVariables = template.variables.length > 0;
  const checksInput = mappings.some(({ params, query, headers, body }) => params ?? query ?? headers ?? body);
  const canGive = {
    400: hasVariables || checksInput || mappings.every(({ when }) => when),
    404: hasVariables,
    406: mappings.every(({ produces }) => produces),
    415: requestBody !== undefined && mappings.every(({ consumes }) => consumes),
  };
  const refusals = Object.entries(canGive).flatMap(([status, isPossible]) => (isPossible ? [status] : []));

  return {
    ...(summary !== '' && { summary }),
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: responsesOf(method, mappings, refusals, schemas),
  };
}
