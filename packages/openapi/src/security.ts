import { object, type Rule } from '@restwell/internal/options';
import type { Operation } from './document.ts';
import type { Mapping, Route } from './route.ts';

/** What OpenAPI requires of each type of scheme. */
const FIELDS = new Map<unknown, readonly string[]>([
  ['http', ['scheme']],
  ['apiKey', ['name', 'in']],
  ['oauth2', ['flows']],
  ['openIdConnect', ['openIdConnectUrl']],
  ['mutualTLS', []],
]);

export const schemeMap: Rule = {
  expected:
    "a map from names (letters, digits, '.', '-' and '_') to OpenAPI security schemes, such as " +
    "{ type: 'http', scheme: 'bearer' } or { type: 'apiKey', in: 'header', name: 'X-Key' }",
  test: (value) =>
    object.test(value) &&
    Object.entries(value as object).every(
      ([name, scheme]) => /^[\w.-]+$/.test(name) && FIELDS.get(scheme?.type)?.every((field) => scheme[field]),
    ),
};

/** Throws where a route names a scheme that the document lacks. */
export function checkSchemeNames(routes: readonly Route[], known: readonly string[]): void {
  for (const { method, path, mapping } of routes) {
    const unknown = mapping.security?.find((name) => !known.includes(name));
    if (unknown === undefined) continue;
    throw new TypeError(
      `openApi: ${method} ${path} names the security scheme "${unknown}". ` +
        `Add it to the option "securitySchemes", which has ${known.join(', ') || 'none'}`,
    );
  }
}

/** Any scheme of any of these routes. Where one of them needs none, `{}` says that none will do too. */
export function securityOf(mappings: readonly Mapping[]): Operation['security'] {
  if (mappings.every(({ security }) => security === undefined)) return undefined;
  const names = [...new Set(mappings.flatMap(({ security }) => security ?? []))];
  const isOptional = names.length > 0 && mappings.some(({ security }) => !security?.length);
  return [...names.map((name) => ({ [name]: [] })), ...(isOptional ? [{}] : [])];
}
