import type { JsonSchema, Parameter } from './document.ts';
import { anyOf, childSchemas, hasType } from './json-schema.ts';
import { isConditional, isRead, type Route, type RouteGroup, type RouteOptions } from './routes.ts';
import type { SchemaRegistry } from './schema-registry.ts';

/** OpenAPI has other places for these headers, and ignores a parameter that names one. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;

const parameterKey = (place: Parameter['in'], name: string): string =>
  `${place} ${place === 'header' ? name.toLowerCase() : name}`;

/** The parameters of an operation. One is required only where each of the operation's routes requires it. */
export function describeParameters(group: RouteGroup, schemas: SchemaRegistry): Parameter[] {
  const uses = new Map<string, Parameter[]>();
  for (const { options } of group.routes) {
    for (const [key, parameter] of queryAndHeaders(options, schemas)) {
      uses.set(key, [...(uses.get(key) ?? []), parameter]);
    }
  }
  const declared = [...uses.values()].map((each) => ({
    ...(each[0] as Parameter),
    required: each.length === group.routes.length && each.every(({ required }) => required),
    schema: anyOf(each.map(({ schema }) => schema)),
  }));
  const preconditions = preconditionHeaders(group).filter(({ name }) => !uses.has(parameterKey('header', name)));
  return [...pathParameters(group, schemas), ...declared, ...preconditions].map((parameter) =>
    addSerialization(addAnnotations(parameter, schemas), schemas),
  );
}

/** The routes of an operation may give one path parameter different names, so they are matched by position. */
function pathParameters({ template, routes }: RouteGroup, schemas: SchemaRegistry): Parameter[] {
  return template.parameters.map(({ name, isWildcard }, position) => ({
    name,
    in: 'path',
    ...(isWildcard && { description: 'One or more path segments, joined by slashes.' }),
    required: true,
    schema: anyOf(routes.map((route) => pathParameterSchema(route, position, schemas))),
  }));
}

function pathParameterSchema({ options, template }: Route, position: number, schemas: SchemaRegistry): JsonSchema {
  const { declaredName, isWildcard } = template.parameters[position] ?? {};
  // Of two parameters with one name, the router validates only the last.
  const isLast = template.parameters.findLastIndex((each) => each.declaredName === declaredName) === position;
  const [, schema] = Object.entries(options.params ?? {}).find(([name]) => name === declaredName) ?? [];
  return schema && isLast && !isWildcard ? schemas.describe(schema, 'input') : { type: 'string' };
}

/** The parameters that one route declares in `query`, `headers` and `when`. */
function queryAndHeaders(options: RouteOptions, schemas: SchemaRegistry): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const source of ['query', 'headers'] as const) {
    const place = source === 'query' ? 'query' : 'header';
    const entries = <Value>(byName: Readonly<Record<string, Value>> = {}): [string, Value][] =>
      Object.entries(byName).filter(([name]) => place === 'query' || !RESERVED_HEADERS.test(name));

    for (const [name, schema] of entries(options[source])) {
      const required = schemas.isRequired(schema);
      parameters.set(parameterKey(place, name), {
        name,
        in: place,
        required,
        schema: schemas.describe(schema, 'input'),
      });
    }
    for (const [name, expected] of entries(options.when?.[source])) {
      const key = parameterKey(place, name);
      const declared = parameters.get(key)?.schema ?? { type: 'string' };
      const schema = typeof expected === 'string' ? { type: 'string', const: expected } : declared;
      if (expected === false) parameters.delete(key);
      else parameters.set(key, { name, in: place, required: true, schema });
    }
  }
  return parameters;
}

/** The headers that `deepEtag` reads. None is marked as required, because any one precondition is enough. */
function preconditionHeaders(group: RouteGroup): Parameter[] {
  const header = (name: string, description: string): Parameter => {
    return { name, in: 'header', description, required: false, schema: { type: 'string' } };
  };
  if (!isConditional(group)) return [];
  if (isRead(group.method)) {
    return [header('If-None-Match', 'An ETag that you hold. If it is current, the response is 304.')];
  }
  const ifMatch = header('If-Match', 'The ETag that you read. If it is not current, the response is 412.');
  if (group.method !== 'put') return [ifMatch];
  return [ifMatch, header('If-None-Match', '`*` to create only. If the resource exists, the response is 412.')];
}

/** Tools read `description` and `deprecated` on the parameter itself, and not on its schema. */
function addAnnotations(parameter: Parameter, schemas: SchemaRegistry): Parameter {
  const { description } = parameter.schema;
  return {
    ...parameter,
    ...(typeof description === 'string' && { description }),
    ...(isDeprecated(parameter.schema, schemas) && { deprecated: true }),
  };
}

function isDeprecated(schema: JsonSchema, schemas: SchemaRegistry): boolean {
  const { deprecated, anyOf: members } = { ...schemas.follow(schema), ...schema };
  // A nullable schema is a union, and the mark is on its other member.
  const marked = (member: JsonSchema): boolean => member.type === 'null' || schemas.follow(member).deprecated === true;
  return deprecated === true || (Array.isArray(members) && members.every(marked));
}

/**
 * Says how a value is written. Scalars and lists of scalars need nothing, because the router reads OpenAPI's defaults:
 * a repeated key in the query, and `4,5` in a path or a header. `deepObject`, as in `filter[state]=open`, is defined
 * only for an object of scalars in the query. Any other structure is written as JSON.
 */
function addSerialization(parameter: Parameter, schemas: SchemaRegistry): Parameter {
  const { schema, ...rest } = parameter;
  const isStructure = (each: JsonSchema): boolean => hasType(each, 'object') || hasType(each, 'array');
  const branches = schemas.branches(schema);
  const isNested = branches.flatMap(childSchemas).some((child) => schemas.branches(child).some(isStructure));
  const types = new Set(branches.flatMap(({ type }) => type ?? []).filter((type) => type !== 'null'));
  if (!isNested && !types.has('object')) return parameter;
  if (!isNested && types.size === 1 && parameter.in === 'query') {
    return { ...rest, style: 'deepObject', explode: true, schema };
  }
  return { ...rest, content: { 'application/json': { schema } } } as unknown as Parameter;
}
