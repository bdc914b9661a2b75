import type { Content, JsonSchema } from './document.ts';
import type { Schemas } from './schemas.ts';

/** The body of an error, as `problemDetails` writes it. */
export function problemContent(schemas: Schemas): Content {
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
      title: text('A summary of that kind: by default, the name of the status.'),
      status: { type: 'integer' },
      detail: text('The cause, and how to mend it.'),
      instance: text('A URI for this occurrence.'),
      code: text('A stable code, such as input.invalid.'),
      errors: { type: 'array', items: fault },
    },
    required: ['type', 'title', 'status'],
  };
}
