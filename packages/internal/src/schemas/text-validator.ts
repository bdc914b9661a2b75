import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../values.ts';
import { Coercion, type Rejections, type TextSource } from './coercion.ts';
import { getTypeHint } from './read-hints.ts';
import { createValidator, getIssuePath, type Result, type Validate } from './validator.ts';

type Issues = readonly StandardSchemaV1.Issue[];

/**
 * Validates a value that was sent as text, with type coercion. Text that the schema is sure to reject is converted first,
 * so the schema usually runs once. It runs again only if it rejects text that it might have accepted.
 */
export function createTextValidator(schema: StandardSchemaV1, source: TextSource): Validate {
  const validate = createValidator(schema);
  const hint = getTypeHint(schema);

  function validateFirst(sent: unknown, coercion: Coercion): Result | Promise<Result> {
    const value = coercion.first(sent, hint);
    const reading = readJsonParts(coercion);
    if (reading) return reading.then(() => validateFirst(sent, coercion));
    const result = validate(value);
    if (result instanceof Promise) return result.then((settled) => validateSecond(value, settled, coercion));
    return validateSecond(value, result, coercion);
  }

  function validateSecond(value: unknown, first: Result, coercion: Coercion): Result | Promise<Result> {
    if (!first.issues) return first;
    const coerced = coercion.second(value, hint, findRejections(value, first.issues));
    const reading = readJsonParts(coercion);
    if (reading) return reading.then(() => validateSecond(value, first, coercion));
    const result = coerced === value ? first : validate(coerced);
    return result instanceof Promise ? result.then((settled) => explain(settled, coercion)) : explain(result, coercion);
  }

  return function validateText(sent) {
    if (!hint.has('any')) return validateFirst(sent, new Coercion(source));
    // A schema that coerces by itself, as the built-in ones do, sees the text first.
    const result = validate(sent);
    if (result instanceof Promise) return result.then((settled) => validateSecond(sent, settled, new Coercion(source)));
    return result.issues ? validateSecond(sent, result, new Coercion(source)) : result;
  };
}

function readJsonParts({ jsonParts }: Coercion): Promise<unknown> | undefined {
  if (!jsonParts) return undefined;
  const unread = [...jsonParts.keys()].filter((part) => !jsonParts.get(part));
  if (unread.length === 0) return undefined;
  return Promise.all(unread.map(async (part) => jsonParts.set(part, new Uint8Array(await part.arrayBuffer()))));
}

/** An issue about something that was not sent is left out, since there is nothing to convert. */
function findRejections(value: unknown, issues: Issues): Rejections {
  const root: Rejections = { isHere: false, below: new Map() };
  for (const issue of issues) {
    const path = getIssuePath(issue);
    if (path.reduce(getChild, value) === undefined) continue;
    let place = root;
    for (const key of path) {
      const child = place.below.get(key) ?? { isHere: false, below: new Map() };
      place.below.set(key, child);
      place = child;
    }
    place.isHere = true;
  }
  return root;
}

function getChild(parent: unknown, key: string): unknown {
  // An object schema looks for its fields on a JSON part too, so such an issue is about the part.
  if (parent instanceof Blob) return parent;
  return isObject(parent) ? parent[key] : undefined;
}

function explain(result: Result, { explanations }: Coercion): Result {
  if (!result.issues || !explanations) return result;
  const issues = Array.from(result.issues, (issue) => {
    const message = explanations.get(getIssuePath(issue).join('.'));
    return message === undefined ? issue : { path: issue.path, message };
  });
  return { issues };
}
