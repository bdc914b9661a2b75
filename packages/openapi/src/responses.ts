import { STATUS_CODES } from 'node:http';
import { isJson } from '@restwell/internal/media-types/media-type';
import type { Content, Headers, JsonSchema, Method, Responses } from './document.ts';
import { describeErrorBody, type ErrorFormat, listErrorStatuses } from './error-responses.ts';
import { fileTypes, isFile, mergeContent, toContent } from './json-schema.ts';
import { isConditional, isRead, type RouteGroup, type RouteOptions, type Schema } from './routes.ts';
import type { SchemaRegistry } from './schema-registry.ts';
import { hasRequiredAuthentication } from './security.ts';

const STATUS_CLASSES = ['Information', 'Success', 'Redirection', 'Client error', 'Server error'];
const STATUS_WITHOUT_BODY = /^(?:1..|204|205|304)$/;
const ERROR_STATUS = /^(?:[45]..|default)$/;

/** The responses that an operation's routes declare, and those that the router and the middlewares add. */
export function describeResponses(
  group: RouteGroup,
  schemas: SchemaRegistry,
  errorFormat: ErrorFormat | undefined,
): Responses {
  const { method, routes } = group;
  const errorBody = (): Content => describeErrorBody(errorFormat, schemas);
  const bodies = new Map<string, Content[]>();
  const add = (status: string, content: Content): void => {
    bodies.set(status, [...(bodies.get(status) ?? []), content]);
  };
  for (const { options } of routes) {
    for (const [status, content] of declaredBodies(options, method, schemas, errorBody)) add(status, content);
  }
  if (isRead(method) && isConditional(group)) add('304', {});
  for (const status of listErrorStatuses(group, errorFormat)) add(status, errorBody());
  if (!bodies.has('default')) add('default', errorBody());

  const responses = [...bodies].map(([status, contents]) => {
    const headers = describeHeaders(status, group);
    const content = method === 'head' ? {} : mergeContent(contents);
    const response = {
      description: STATUS_CODES[status] ?? STATUS_CLASSES[Number(status[0]) - 1] ?? 'Any other error',
      ...(Object.keys(headers).length > 0 && { headers }),
      ...(Object.keys(content).length > 0 && { content }),
    };
    return [status, response];
  });
  return Object.fromEntries(responses);
}

/** One route's bodies by status. `returns` and `yields` are enforced, so they win over an entry in `responses`. */
function declaredBodies(
  { returns = {}, yields, responses = {}, produces }: RouteOptions,
  method: Method,
  schemas: SchemaRegistry,
  errorBody: () => Content,
): Map<string, Content> {
  function describeBody(status: string, schema: Schema | null): Content {
    if (STATUS_WITHOUT_BODY.test(status)) return {};
    // `produces` applies only to a 2xx.
    const types = status.startsWith('2') ? produces : undefined;
    if (!schema) return ERROR_STATUS.test(status) ? errorBody() : toContent(types ?? [], undefined);
    const body = schemas.describe(schema, 'output');
    return types ? toContent(types, body) : defaultContent(body, schemas);
  }

  const bodies = new Map<string, Content>();
  if (yields) bodies.set('200', streamContent(produces ?? 'application/json', schemas.describe(yields, 'output')));
  for (const [status, schema] of Object.entries('~standard' in returns ? { 200: returns } : returns)) {
    bodies.set(status, schema ? describeBody(status, schema) : {});
  }
  for (const [status, schema] of Object.entries(responses)) {
    if (!bodies.has(status)) bodies.set(status, describeBody(status, schema));
  }
  if (![...bodies.keys()].some((status) => /^[23]/.test(status))) {
    bodies.set(isRead(method) ? '200' : '2XX', toContent(produces ?? 'application/json', undefined));
  }
  return bodies;
}

/** The media types in which the router sends a body when `produces` names none. */
function defaultContent(body: JsonSchema, schemas: SchemaRegistry): Content {
  const branches = schemas.branches(body);
  const files = branches.filter(isFile).map((file) => {
    const types = fileTypes(file);
    return toContent(types.length > 0 ? types : ['application/octet-stream', '*/*'], file);
  });
  const values = branches.filter((each) => !isFile(each) && !(each.$ref ?? each.anyOf ?? each.oneOf ?? each.allOf));
  // A result of `null` is a 404, and never a JSON body.
  if (files.length > 0 && values.every(({ type }) => type === 'null')) return mergeContent(files);

  const mediaTypes = ['application/json'];
  // A string is sent as plain text, unless `contentNegotiation` is mounted and the client asks for JSON.
  if (values.flatMap(listTypes).includes('string')) mediaTypes.push('text/plain');
  // A schema that names no type, as that of a transform or a Buffer, may give text or bytes.
  if (values.some((each) => listTypes(each).length === 0)) mediaTypes.push('*/*');
  return mergeContent([toContent(mediaTypes, body), ...files]);
}

/** The types that a schema names, or else those of the values that it lists. */
const listTypes = (schema: JsonSchema): unknown[] =>
  schema.type ? [schema.type].flat() : [schema.enum ?? schema.const ?? []].flat().map((value) => typeof value);

/** A stream of items is one array in JSON. OpenAPI 3.1 cannot describe a sequence, so other types show one item. */
function streamContent(types: string | readonly string[], item: JsonSchema): Content {
  return Object.fromEntries(
    [types].flat().map((type) => [type, { schema: isJson(type) ? { type: 'array', items: item } : item }]),
  );
}

function describeHeaders(status: string, group: RouteGroup): Headers {
  const headers: Headers = {};
  if (isRead(group.method) && isConditional(group) && /^(?:2..|304)$/.test(status)) {
    headers.ETag = { description: 'The version, for If-None-Match and If-Match.', schema: { type: 'string' } };
  }
  if (status === '201' || status === '301') {
    headers.Location = { description: 'The URL of the resource.', schema: { type: 'string', format: 'uri-reference' } };
  }
  if (status === '401' && group.routes.some(hasRequiredAuthentication)) {
    headers['WWW-Authenticate'] = { description: 'How to authenticate.', schema: { type: 'string' } };
  }
  return headers;
}
