import { contentOf, mergeContent } from './content.ts';
import type { JsonSchema, Method, RequestBody } from './document.ts';
import { isRequired, type Mapping } from './route.ts';
import type { Schemas } from './schemas.ts';

/** The body that the routes of an operation take, if any does. It is required only where all of them require it. */
export function requestBodyOf(method: Method, mappings: readonly Mapping[], schemas: Schemas): RequestBody | undefined {
  const bodies = mappings.flatMap((mapping) => bodyOf(method, mapping, schemas) ?? []);
  if (bodies.length === 0) return undefined;
  return {
    required: bodies.length === mappings.length && bodies.every(({ required }) => required),
    content: mergeContent(bodies.map(({ content }) => content)),
  };
}

function bodyOf(method: Method, { consumes, body, when }: Mapping, schemas: Schemas): RequestBody | undefined {
  if (method === 'get' || method === 'head') return undefined;
  const fields = fieldsOf(when?.form);
  // A DELETE inherits its resource's `consumes` without wanting a body.
  if (!body && !fields && (!consumes || method === 'delete' || method === 'options')) return undefined;
  const own = body && schemas.describe(body, 'input');
  const types = consumes ?? (fields ? 'application/x-www-form-urlencoded' : 'application/json');
  return {
    required: fields !== undefined || (body !== undefined && isRequired(body)),
    content: contentOf(types, own && fields ? { allOf: [own, fields] } : (own ?? fields)),
  };
}

/** The fields that `when.form` asks for. */
function fieldsOf(form: Readonly<Record<string, string | boolean>> = {}): JsonSchema | undefined {
  const wanted = Object.entries(form).filter(([, expected]) => expected !== false);
  if (wanted.length === 0) return undefined;
  const properties = wanted.map(([name, value]) => [name, value === true ? {} : { type: 'string', const: value }]);
  return { type: 'object', properties: Object.fromEntries(properties), required: wanted.map(([name]) => name) };
}
