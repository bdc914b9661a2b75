import { STATUS_CODES } from 'node:http';
import { contentOf, mergeContent } from './content.ts';
import type { Content, JsonSchema, Method, Responses } from './document.ts';
import type { Mapping, Schema } from './route.ts';
import type { Schemas } from './schemas.ts';

const CLASSES = ['Information', 'Success', 'Redirection', 'Client error', 'Server error'];
const WITHOUT_BODY = /^(?:1..|204|205|304)$/;
const ERROR = /^(?:[45]..|default)$/;

/** What the routes of an operation declare, and the errors in `refusals`. Any other error is a problem document. */
export function responsesOf(
  method: Method,
  mappings: readonly Mapping[],
  refusals: readonly string[],
  schemas: Schemas,
): Responses {
  const contents = new Map<string, Content[]>();
  const add = (status: string, content: Content): void => {
    contents.set(status, [...(contents.get(status) ?? []), content]);
  };
  for (const { responses = {}, produces } of mappings) {
    for (const [status, schema] of Object.entries(responses)) add(status, bodyOf(status, schema, produces, schemas));
    if (Object.keys(responses).some((status) => /^[23]/.test(status))) continue;
    add(method === 'get' || method === 'head' ? '200' : '2XX', contentOf(produces ?? 'application/json', undefined));
  }
  for (const status of refusals) add(status, problem(schemas));
  if (!contents.has('default')) add('default', problem(schemas));

  const entries = [...contents].map(([status, each]) => {
    const description = STATUS_CODES[status] ?? CLASSES[Number(status[0]) - 1] ?? 'Any other error';
    const content = method === 'head' ? {} : mergeContent(each);
    return [status, Object.keys(content).length > 0 ? { description, content } : { description }];
  });
  return Object.fromEntries(entries);
}

function bodyOf(status: string, schema: Schema | null, produces: Mapping['produces'], schemas: Schemas): Content {
  if (WITHOUT_BODY.test(status)) return {};
  // `produces` gives the type of a 2xx alone.
  const types = status.startsWith('2') ? produces : undefined;
  if (schema) return contentOf(types ?? 'application/json', schemas.describe(schema, 'output'));
  return ERROR.test(status) ? problem(schemas) : contentOf(types ?? [], undefined);
}

function problem(schemas: Schemas): Content {
  return { 'application/problem+json': { schema: { $ref: schemas.add('Problem', 'problem', problemSchema) } } };
}

function problemSchema(): JsonSchema {
  const text = (description: string): JsonSchema => ({ type: 'string', description });
  const fault = {
    type: 'object',
    properties: {
      in: text('Where the value was: path, query, header or body.'),
      name: text('Its name. Within the body, keys are joined by dots.'),
      detail: text('What is wrong with it.'),
    },
  };
  return {
    type: 'object',
    description: 'An RFC 9457 problem document.',
    properties: {
      type: text('A URI for the kind of problem.'),
      title: text('The name of the status.'),
      status: { type: 'integer' },
      detail: text('The cause, and how to mend it.'),
      code: text('A stable code, such as input.invalid.'),
      errors: { type: 'array', items: fault },
    },
    required: ['type', 'title', 'status'],
  };
}
