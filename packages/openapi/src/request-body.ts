import { covers, parseMediaType } from '@restwell/internal/media-types/media-type';
import type { Content, JsonSchema, Method, RequestBody } from './document.ts';
import { anyOf, fileTypes, hasType, isFile, isSchema, mergeContent, schemasIn, toContent } from './json-schema.ts';
import { isRead, type Route, type RouteGroup, type RouteOptions } from './routes.ts';
import { componentName, type SchemaRegistry } from './schema-registry.ts';

const MERGE_PATCH = 'application/merge-patch+json';
const JSON_PATCH = 'application/json-patch+json';

/** The request body of an operation, if any of its routes takes one. It is required only where all require it. */
export function describeRequestBody({ method, routes }: RouteGroup, schemas: SchemaRegistry): RequestBody | undefined {
  const bodies = routes.filter((route) => takesBody(method, route)).map((route) => describeBody(route, schemas));
  if (bodies.length === 0) return undefined;
  return {
    required: bodies.length === routes.length && bodies.every(({ required }) => required),
    content: mergeContent(bodies.map(({ content }) => content)),
  };
}

export function takesBody(method: Method, { options: { consumes, body, when }, patch }: Route): boolean {
  if (isRead(method) || method === 'trace') return false;
  if (body || patch || describeFormConditions(when?.form)) return true;
  // A DELETE inherits its resource's `consumes` without wanting a body.
  return consumes !== undefined && method !== 'delete' && method !== 'options';
}

function describeBody({ options, patch }: Route, schemas: SchemaRegistry): RequestBody {
  if (patch) return { required: true, content: describePatch(options, patch.keepNulls, schemas) };
  const { consumes, body, when } = options;
  const schema = body && schemas.describe(body, 'input');
  const fields = describeFormConditions(when?.form);
  const defaultType = fields ? 'application/x-www-form-urlencoded' : 'application/json';
  const types = consumes ?? (schema && uploadTypes(schema, schemas)) ?? defaultType;
  return {
    required: fields !== undefined || (body !== undefined && schemas.isRequired(body)),
    content: toContent(types, schema && fields ? { allOf: [schema, fields] } : (schema ?? fields)),
  };
}

/** The media types of a body that is a file or that holds one. */
function uploadTypes(body: JsonSchema, schemas: SchemaRegistry): string | string[] | undefined {
  const files = schemas.branches(body).filter(isFile);
  if (files.length === 0) return schemas.descendants(body).some(isFile) ? 'multipart/form-data' : undefined;
  const types = files.flatMap(fileTypes);
  return types.length > 0 ? types : 'application/octet-stream';
}

/** The fields that `when.form` demands, as an object's schema. */
function describeFormConditions(form: Readonly<Record<string, string | boolean>> = {}): JsonSchema | undefined {
  const wanted = Object.entries(form).filter(([, expected]) => expected !== false);
  if (wanted.length === 0) return undefined;
  const properties = wanted.map(([name, value]) => [name, value === true ? {} : { type: 'string', const: value }]);
  return { type: 'object', properties: Object.fromEntries(properties), required: wanted.map(([name]) => name) };
}

/** What `patchBody` accepts. The route's `body` describes the whole resource, as it is after the patch. */
function describePatch({ consumes, body }: RouteOptions, keepNulls: boolean, schemas: SchemaRegistry): Content {
  const types = [consumes ?? '*/*'].flat().flatMap((range) => {
    const patchTypes = [MERGE_PATCH, JSON_PATCH].filter((type) => isInRange(type, range));
    return patchTypes.length > 0 ? patchTypes : range;
  });
  // A JSON Patch has the same shape for every resource, so on its own it must not add the resource to the components.
  const resource = body && types.some((type) => type !== JSON_PATCH) && schemas.describe(body, 'input');
  const content = toContent(types, resource ? toMergePatch(resource, keepNulls, schemas) : { type: 'object' });
  if (JSON_PATCH in content) {
    content[JSON_PATCH] = { schema: { $ref: schemas.add('JsonPatch', 'patch', jsonPatchSchema) } };
  }
  return content;
}

function isInRange(type: string, range: string): boolean {
  const [outer, inner] = [parseMediaType(range), parseMediaType(type)];
  return outer !== undefined && inner !== undefined && covers(outer, inner);
}

/**
 * The schema of a merge patch (RFC 7396) for a resource. Any property may be left out and then keeps its value, so none
 * has a default. `null` removes an optional property, unless `keepNulls` makes it a value like any other.
 */
function toMergePatch(resource: JsonSchema, keepNulls: boolean, schemas: SchemaRegistry): JsonSchema {
  const { required, oneOf, ...patch } = resource;
  for (const keyword of ['default', 'minProperties', 'dependentRequired', 'discriminator']) delete patch[keyword];
  const name = componentName(resource);
  const component = schemas.follow(resource);
  if (name !== undefined && differsAsPatch(component)) {
    const patchName = `${name.replace(/(?<=.)Input$/, '')}Patch`;
    const key = `patch of ${name}, keepNulls: ${keepNulls}`;
    patch.$ref = schemas.add(patchName, key, () => toMergePatch(component, keepNulls, schemas));
  }

  const nested = (part: unknown): unknown => (isSchema(part) ? toMergePatch(part, keepNulls, schemas) : part);
  const removable = (part: unknown): unknown => (keepNulls ? nested(part) : orNull(nested(part)));
  if (isSchema(resource.properties)) {
    const properties = Object.entries(resource.properties).map(([key, part]) => {
      return [key, [required].flat().includes(key) ? nested(part) : removable(part)];
    });
    patch.properties = Object.fromEntries(properties);
  }
  if (isSchema(resource.additionalProperties)) patch.additionalProperties = removable(resource.additionalProperties);
  if (Array.isArray(resource.allOf)) patch.allOf = resource.allOf.map(nested);
  // A partial object may fit several members of a `oneOf`, so the patch has an `anyOf`.
  const members = resource.anyOf ?? oneOf;
  if (Array.isArray(members)) patch.anyOf = members.map(nested);
  return patch;
}

const differsAsPatch = (schema: JsonSchema): boolean =>
  ['properties', 'additionalProperties', 'allOf', 'anyOf', 'oneOf', '$ref', 'default'].some((key) => key in schema);

function orNull(schema: unknown): unknown {
  if (!isSchema(schema) || schemasIn(schema, schema.anyOf).some((each) => hasType(each, 'null'))) return schema;
  return anyOf([schema, { type: 'null' }]);
}

function jsonPatchSchema(): JsonSchema {
  const pointer = (): JsonSchema => ({ type: 'string', description: 'A JSON Pointer, such as /title.' });
  const operation = (names: string[], more: Record<string, JsonSchema>): JsonSchema => ({
    type: 'object',
    properties: { op: { type: 'string', enum: names }, path: pointer(), ...more },
    required: ['op', 'path', ...Object.keys(more)],
  });
  const operations = [
    operation(['add', 'replace', 'test'], { value: {} }),
    operation(['remove'], {}),
    operation(['move', 'copy'], { from: pointer() }),
  ];
  return { type: 'array', description: 'An RFC 6902 JSON Patch.', items: { oneOf: operations } };
}
