import { covers, parseMediaType } from '@restwell/internal/media-types';
import { contentOf } from './content.ts';
import type { Content, JsonSchema } from './document.ts';
import type { Mapping } from './route.ts';
import { anyOf, componentName, isSchema, type Schemas } from './schemas.ts';

const MERGE_PATCH = 'application/merge-patch+json';
const JSON_PATCH = 'application/json-patch+json';

/** What `patchBody` takes, for a route whose `body` describes the whole resource after the patch. */
export function patchContentOf(consumes: Mapping['consumes'], body: Mapping['body'], schemas: Schemas): Content {
  const types = [consumes ?? '*/*'].flat().flatMap((type) => {
    const covered = [MERGE_PATCH, JSON_PATCH].filter((patch) => takes(type, patch));
    return covered.length > 0 ? covered : type;
  });
  // A JSON Patch has one shape for all resources, so alone it adds none of this one's to the components.
  const whole = body && types.some((type) => type !== JSON_PATCH) && schemas.describe(body, 'input');
  const content = contentOf(types, whole ? mergePatchOf(whole, schemas) : { type: 'object' });
  if (JSON_PATCH in content) content[JSON_PATCH] = { schema: { $ref: schemas.add('JsonPatch', 'patch', jsonPatch) } };
  return content;
}

function takes(range: string, type: string): boolean {
  const [outer, inner] = [parseMediaType(range), parseMediaType(type)];
  return outer !== undefined && inner !== undefined && covers(outer, inner);
}

/**
 * RFC 7396: any member may be left out, and `null` removes one that the whole can do without. Objects are merged, and
 * all else is replaced. Defaults go, as a member that is left out keeps its value.
 */
function mergePatchOf(whole: JsonSchema, schemas: Schemas): JsonSchema {
  const { default: _default, required, minProperties: _min, dependentRequired: _dependent, oneOf, ...patch } = whole;
  const name = componentName(whole);
  const target = schemas.follow(whole);
  if (name !== undefined && isMerged(target)) {
    const wanted = `${name.replace(/(?<=.)Input$/, '')}Patch`;
    patch.$ref = schemas.add(wanted, `patch of ${name}`, () => mergePatchOf(target, schemas));
  }

  const within = (part: unknown): unknown => (isSchema(part) ? mergePatchOf(part, schemas) : part);
  if (isSchema(whole.properties)) {
    const isKept = (key: string): boolean => Array.isArray(required) && required.includes(key);
    const members = Object.entries(whole.properties).map(([key, part]) => {
      return [key, isKept(key) ? within(part) : orNull(within(part))];
    });
    patch.properties = Object.fromEntries(members);
  }
  if (isSchema(whole.additionalProperties)) patch.additionalProperties = orNull(within(whole.additionalProperties));
  if (Array.isArray(whole.allOf)) patch.allOf = whole.allOf.map(within);
  // A part of an object may fit several of the choices that tell whole objects apart.
  const choices = whole.anyOf ?? oneOf;
  if (Array.isArray(choices)) patch.anyOf = choices.map(within);
  return patch;
}

const isMerged = (schema: JsonSchema): boolean =>
  ['properties', 'additionalProperties', 'allOf', 'anyOf', 'oneOf', '$ref', 'default'].some((key) => key in schema);

function orNull(schema: unknown): unknown {
  if (!isSchema(schema)) return schema;
  const choices = Array.isArray(schema.anyOf) ? schema.anyOf : [schema];
  return choices.some((each) => [each?.type].flat().includes('null')) ? schema : anyOf([schema, { type: 'null' }]);
}

function jsonPatch(): JsonSchema {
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
