import { contentOf, mergeContent } from './content.ts';
import type { JsonSchema, Method, RequestBody } from './document.ts';
import { patchContentOf } from './patches.ts';
import { type Group, isRead, type Member } from './route.ts';
import { isFile, type Schemas } from './schemas.ts';

/** The body that the routes of an operation take, if any does. It is required only where all of them require it. */
export function requestBodyOf({ method, members }: Group, schemas: Schemas): RequestBody | undefined {
  const bodies = members.filter((member) => takesBody(method, member)).map((member) => bodyOf(member, schemas));
  if (bodies.length === 0) return undefined;
  return {
    required: bodies.length === members.length && bodies.every(({ required }) => required),
    content: mergeContent(bodies.map(({ content }) => content)),
  };
}

export function takesBody(method: Method, { mapping: { consumes, body, when }, patches }: Member): boolean {
  if (isRead(method) || method === 'trace') return false;
  if (body || patches || fieldsOf(when?.form)) return true;
  // A DELETE inherits its resource's `consumes` without wanting a body.
  return consumes !== undefined && method !== 'delete' && method !== 'options';
}

function bodyOf({ mapping: { consumes, body, when }, patches }: Member, schemas: Schemas): RequestBody {
  if (patches) return { required: true, content: patchContentOf(consumes, body, schemas) };
  const own = body && schemas.describe(body, 'input');
  const fields = fieldsOf(when?.form);
  const plainType = fields ? 'application/x-www-form-urlencoded' : 'application/json';
  const types = consumes ?? (own && typeForFiles(own, schemas)) ?? plainType;
  return {
    required: fields !== undefined || (body !== undefined && schemas.isRequired(body)),
    content: contentOf(types, own && fields ? { allOf: [own, fields] } : (own ?? fields)),
  };
}

function typeForFiles(body: JsonSchema, schemas: Schemas): string | undefined {
  if (isFile(schemas.follow(body))) return 'application/octet-stream';
  return schemas.some(body, isFile) ? 'multipart/form-data' : undefined;
}

/** The fields that `when.form` asks for. */
function fieldsOf(form: Readonly<Record<string, string | boolean>> = {}): JsonSchema | undefined {
  const wanted = Object.entries(form).filter(([, expected]) => expected !== false);
  if (wanted.length === 0) return undefined;
  const properties = wanted.map(([name, value]) => [name, value === true ? {} : { type: 'string', const: value }]);
  return { type: 'object', properties: Object.fromEntries(properties), required: wanted.map(([name]) => name) };
}
