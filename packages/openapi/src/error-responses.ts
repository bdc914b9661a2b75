import { isJson } from '@restwell/internal/media-types/media-type';
import { aFunction, integerFrom, type Rule, validateOptions } from '@restwell/internal/options';
import type { Content, JsonSchema } from './document.ts';
import { takesBody } from './request-body.ts';
import { isConditional, isRead, type RouteGroup, type Schema } from './routes.ts';
import type { SchemaRegistry } from './schema-registry.ts';
import { hasRequiredAuthentication } from './security.ts';

/** An error format of your own. Pass the same object to `problemDetails`, so that the two agree. */
export interface ErrorFormat {
  /** Builds the response body. Only `problemDetails` calls it. */
  readonly body?: ((problem: never, error: never, req: never) => unknown) | undefined;
  /** The schema of the body. Default: none, and the body is unconstrained. */
  readonly schema?: Schema | undefined;
  /** The body's JSON media type. Default: `'application/json'`. */
  readonly mediaType?: string | undefined;
  /** The status for input that a schema rejects. Default: 400. */
  readonly invalidStatus?: number | undefined;
}

const FORMAT_RULES: Record<keyof ErrorFormat, Rule> = {
  body: aFunction,
  schema: { expected: 'a Standard Schema', test: (value) => '~standard' in Object(value) },
  mediaType: { expected: 'a JSON media type', test: (value) => typeof value === 'string' && isJson(value) },
  invalidStatus: integerFrom(400, 499),
};

export function validateErrorFormat(format: ErrorFormat): void {
  validateOptions('openApi: errorFormat', format, FORMAT_RULES);
}

/** The error statuses that the router and the suite's middlewares can send for an operation. */
export function listErrorStatuses(group: RouteGroup, format: ErrorFormat | undefined): string[] {
  const { method, template, routes } = group;
  const options = routes.map((route) => route.options);
  const hasPathParameters = template.parameters.length > 0;
  const isPatch = routes.some(({ patch }) => patch);
  const isConditionalWrite = !isRead(method) && isConditional(group);
  const restrictsType = routes.every(({ options, patch }) => patch ?? options.consumes ?? options.body);

  const isPossible = {
    // A broken escape, a malformed body or an unmet `when`.
    400: hasPathParameters || isPatch || options.some(({ body }) => body) || options.every(({ when }) => when),
    401: options.some(({ security }) => security?.length) || routes.some(hasRequiredAuthentication),
    403: routes.some(({ authorizes }) => authorizes),
    404:
      hasPathParameters ||
      isPatch ||
      routes.some(({ loaders }) => loaders.some(({ optional, security }) => !optional && !security)),
    406: options.every(({ produces }) => produces),
    // Without a precondition, `confirmWrite` reports a lost race as a conflict.
    409: isPatch || (isConditionalWrite && routes.some(({ preconditions }) => preconditions === 'optional')),
    412: isConditionalWrite,
    415: restrictsType && routes.some((route) => takesBody(method, route)),
    428: routes.some(({ preconditions }) => preconditions === 'required'),
  };
  const statuses = Object.entries(isPossible).flatMap(([status, possible]) => (possible ? status : []));
  const validatesInput = options.some(({ params, query, headers, body }) => params ?? query ?? headers ?? body);
  return validatesInput ? [...statuses, String(format?.invalidStatus ?? 400)] : statuses;
}

/** The body of an error, as `problemDetails` writes it. */
export function describeErrorBody(format: ErrorFormat | undefined, schemas: SchemaRegistry): Content {
  if (!format) {
    return { 'application/problem+json': { schema: { $ref: schemas.add('Problem', 'problem', problemSchema) } } };
  }
  const { mediaType = 'application/json', schema } = format;
  return { [mediaType]: { schema: schema ? schemas.describe(schema, 'output') : {} } };
}

function problemSchema(): JsonSchema {
  const text = (description: string): JsonSchema => ({ type: 'string', description });
  const issue = {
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
      detail: text('The cause, and how to fix it.'),
      instance: text('A URI for this occurrence.'),
      code: text('A stable code, such as input.invalid.'),
      errors: { type: 'array', items: issue },
    },
    required: ['type', 'title', 'status'],
  };
}
