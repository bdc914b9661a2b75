import { conditionsOf } from './conditions.ts';
import type { JsonSchema, Parameter } from './document.ts';
import type { Group, Mapping, Member } from './route.ts';
import { anyOf, type Schemas } from './schemas.ts';
import type { Template } from './templates.ts';

/** OpenAPI has other places for these, and ignores parameters that name them. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;

/** The parameters of the routes that share an operation. One is required only where every route requires it. */
export function parametersOf(group: Group, schemas: Schemas): Parameter[] {
  const { template, members } = group;
  const named = new Map<string, Parameter[]>();
  for (const { mapping } of members) {
    for (const [key, parameter] of namedParametersOf(mapping, schemas)) {
      named.set(key, [...(named.get(key) ?? []), parameter]);
    }
  }
  const merged = [...named.values()].map((uses): Parameter => {
    const { name, in: place } = uses[0] as Parameter;
    const required = uses.length === members.length && uses.every((use) => use.required);
    const schema = anyOf(uses.map((use) => use.schema));
    const hasBrackets = place === 'query' && holdsObject(schema, schemas);
    return { name, in: place, required, ...(hasBrackets && { style: 'deepObject', explode: true }), schema };
  });
  const conditions = conditionsOf(group).filter(({ name }) => !named.has(`header ${name.toLowerCase()}`));
  return [...pathParametersOf(template, members, schemas), ...merged, ...conditions].map(withDescription);
}

/** Docs pages show a parameter's own description, and not its schema's. */
function withDescription(parameter: Parameter): Parameter {
  const { description } = parameter.schema;
  return typeof description === 'string' ? { ...parameter, description } : parameter;
}

/**
 * An object goes as `filter[state]=open`. Lists need no style, as OpenAPI's defaults are what the router reads: a
 * repeated key in the query, and `4,5` in a path or a header.
 */
const holdsObject = (schema: JsonSchema, schemas: Schemas): boolean =>
  schemas.some(schema, ({ type }) => [type].flat().includes('object'));

/** Routes may give one variable different names, so they are matched by position. */
function pathParametersOf({ variables }: Template, members: readonly Member[], schemas: Schemas): Parameter[] {
  return variables.map(({ name, isWildcard }, position) => ({
    name,
    in: 'path',
    ...(isWildcard && { description: 'One or more path segments, joined by slashes.' }),
    required: true,
    schema: anyOf(members.map((member) => variableSchemaOf(member, position, schemas))),
  }));
}

function variableSchemaOf({ mapping, template }: Member, position: number, schemas: Schemas): JsonSchema {
  // Of two variables with one name, the router keeps the last.
  const variable = template.variables[position];
  const isKept = template.variables.findLast(({ declared }) => declared === variable?.declared) === variable;
  const [, schema] = Object.entries(mapping.params ?? {}).find(([name]) => name === variable?.declared) ?? [];
  return schema && isKept && !variable?.isWildcard ? schemas.describe(schema, 'input') : { type: 'string' };
}

function namedParametersOf(mapping: Mapping, schemas: Schemas): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const source of ['query', 'headers'] as const) {
    const place = source === 'query' ? 'query' : 'header';
    const keyOf = (name: string): string => `${place} ${place === 'header' ? name.toLowerCase() : name}`;
    for (const [name, schema] of Object.entries(mapping[source] ?? {})) {
      const described = schemas.describe(schema, 'input');
      parameters.set(keyOf(name), { name, in: place, required: schemas.isRequired(schema), schema: described });
    }
    for (const [name, expected] of Object.entries(mapping.when?.[source] ?? {})) {
      const own = parameters.get(keyOf(name))?.schema ?? { type: 'string' };
      const schema = typeof expected === 'string' ? { type: 'string', const: expected } : own;
      if (expected === false) parameters.delete(keyOf(name));
      else parameters.set(keyOf(name), { name, in: place, required: true, schema });
    }
  }
  return new Map([...parameters].filter(([, each]) => each.in !== 'header' || !RESERVED_HEADERS.test(each.name)));
}
