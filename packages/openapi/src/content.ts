import { isJson } from '@restwell/internal/media-types';
import type { Content, JsonSchema } from './document.ts';
import { anyOf } from './schemas.ts';

/** Types that carry a value with fields, where the others are a text or a file. */
const STRUCTURED = /(?:[/+](?:json|xml|yaml)|\/x-www-form-urlencoded|\/form-data)\s*(?:;|$)/i;

/** A body in each of these types. Beside JSON, say, its schema does not describe a page or a PDF. */
export function contentOf(types: string | readonly string[], schema: JsonSchema | undefined): Content {
  const all = [types].flat();
  const hasStructured = all.some((type) => STRUCTURED.test(type));
  return Object.fromEntries(
    all.map((type) => {
      if (STRUCTURED.test(type)) return [type, { schema: schema ?? {} }];
      if (schema && !hasStructured) return [type, { schema }];
      return [type, /^text\//i.test(type) ? { schema: { type: 'string' } } : {}];
    }),
  );
}

/** A stream of items in each of these types: one array in JSON, and else the item, as OpenAPI 3.1 knows no sequence. */
export function streamOf(types: string | readonly string[], item: JsonSchema): Content {
  return Object.fromEntries(
    [types].flat().map((type) => [type, { schema: isJson(type) ? { type: 'array', items: item } : item }]),
  );
}

/** The types of all these, each with any of the schemas that they give it. */
export function mergeContent(contents: readonly Content[]): Content {
  const types = new Set(contents.flatMap((content) => Object.keys(content)));
  return Object.fromEntries(
    [...types].map((type) => {
      const schemas = contents.map((content) => content[type]?.schema).filter((schema) => schema !== undefined);
      return [type, schemas.length > 0 ? { schema: anyOf(schemas) } : {}];
    }),
  );
}
