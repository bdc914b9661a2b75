import { object, type Rule } from '@restwell/internal/options';
import type { Operation, SecurityScheme } from './document.ts';
import type { Route } from './routes.ts';

export type SecuritySchemes = Readonly<Record<string, SecurityScheme>>;

/** The schemes that a request must satisfy together, each with its scopes. */
type Requirement = Record<string, string[]>;

/** The fields that OpenAPI requires for each type of scheme. */
const REQUIRED_FIELDS = new Map<unknown, readonly string[]>([
  ['http', ['scheme']],
  ['apiKey', ['name', 'in']],
  ['oauth2', ['flows']],
  ['openIdConnect', ['openIdConnectUrl']],
  ['mutualTLS', []],
]);

export const securitySchemesRule: Rule = {
  expected:
    "a map from names (letters, digits, '.', '-' and '_') to OpenAPI security schemes, such as " +
    "{ type: 'http', scheme: 'bearer' } or { type: 'apiKey', in: 'header', name: 'X-Key' }",
  test: (value) =>
    object.test(value) &&
    Object.entries(value as object).every(
      ([name, scheme]) => /^[\w.-]+$/.test(name) && REQUIRED_FIELDS.get(scheme?.type)?.every((field) => scheme[field]),
    ),
};

/** Whether a loader responds with 401 when it finds nobody. */
export const hasRequiredAuthentication = ({ loaders }: Route): boolean =>
  loaders.some(({ security, optional }) => security && !optional);

/** An operation's `security`: the alternatives of all its routes. `{}` among them says that none is needed. */
export function describeSecurity(routes: readonly Route[], schemes: SecuritySchemes): Operation['security'] {
  const isDeclared = ({ options, loaders }: Route): unknown =>
    options.security ?? loaders.some(({ security }) => security);
  if (!routes.some(isDeclared)) return undefined;
  const all = routes.flatMap((route) => listRequirements(route, schemes));
  const byContent = new Map(all.map((each) => [JSON.stringify(Object.entries(each).sort()), each]));
  const isOptional = byContent.delete('[]');
  return isOptional && byContent.size > 0 ? [...byContent.values(), {}] : [...byContent.values()];
}

/**
 * The ways to satisfy one route. Each of its loaders and its own `security` all apply, and each offers a choice of
 * schemes. So loaders with `['key']` and `['token', 'cookie']` give `key` with `token`, or `key` with `cookie`.
 */
function listRequirements(route: Route, schemes: SecuritySchemes): Requirement[] {
  const demands = [...route.loaders, { security: route.options.security, optional: false }];
  let requirements: Requirement[] = [{}];
  for (const { security = [], optional } of demands.filter((demand) => demand.security?.length)) {
    const choices = security.map((name) => ({ [name]: listScopes(name, route, schemes) }));
    requirements = requirements.flatMap((met) => {
      if (security.some((name) => Object.hasOwn(met, name))) return [met];
      return [...choices.map((choice) => ({ ...met, ...choice })), ...(optional ? [met] : [])];
    });
  }
  return requirements;
}

/** The route's scopes, for a scheme that has scopes. It throws if the document lacks the scheme. */
function listScopes(name: string, { label, options }: Route, schemes: SecuritySchemes): string[] {
  if (!Object.hasOwn(schemes, name)) {
    throw new TypeError(
      `openApi: ${label} names the security scheme "${name}". ` +
        `Add it to the option "securitySchemes", which has ${Object.keys(schemes).join(', ') || 'none'}`,
    );
  }
  const type = schemes[name]?.type;
  return type === 'oauth2' || type === 'openIdConnect' ? [...(options.scopes ?? [])] : [];
}
