import { object, type Rule, text, validateOptions } from '@restwell/internal/options';
import type { OpenApiDocument, SecurityScheme } from './document.ts';
import { type ErrorFormat, validateErrorFormat } from './error-responses.ts';
import { assignOperationIds, describeAnnotations, runHooks } from './operation.ts';
import { describeParameters } from './parameters.ts';
import { splitBasePath } from './path-templates.ts';
import { describeRequestBody } from './request-body.ts';
import { describeResponses } from './responses.ts';
import { groupRoutes, type ListedRoute, type RouteGroup } from './routes.ts';
import { SchemaRegistry } from './schema-registry.ts';
import { describeSecurity, securitySchemesRule } from './security.ts';

/** Options of `openApi`. */
export interface OpenApiOptions {
  /** The name of the API. Default: `'API'`. */
  readonly title?: string | undefined;
  /** The version of the API. Default: `'0.0.0'`. */
  readonly version?: string | undefined;
  /** More about the API, in Markdown. Default: none. */
  readonly description?: string | undefined;
  /** The path that the router is mounted on, or its whole URL. Default: the root. */
  readonly basePath?: string | undefined;
  /** The ways to authenticate, by the names that routes and loaders use in `security`. Default: none. */
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>> | undefined;
  /** The error format that you also give to `problemDetails`. Default: RFC 9457 problem documents. */
  readonly errorFormat?: ErrorFormat | undefined;
}

const RULES: Record<keyof OpenApiOptions, Rule> = {
  title: text,
  version: text,
  description: text,
  basePath: {
    expected: "a path such as '/api/v1', or an http or https URL",
    test: (value) => typeof value === 'string' && /^(?:$|\/|https?:\/\/)/.test(value),
  },
  securitySchemes: securitySchemesRule,
  errorFormat: object,
};

/**
 * Builds an OpenAPI 3.1 document from the routes that a `slashAgnosticRouter` has at the time of the call.
 *
 * @example
 * ```ts
 * import { openApi } from '@restwell/openapi';
 * import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/books/:id', { params: { id: int() } }, ({ input }) => ({ id: input.params.id }));
 *
 * const document = openApi(api, { title: 'Library', version: '1.0.0' });
 * api.get('/openapi.json', () => document);
 * ```
 */
export function openApi(router: { routes(): readonly ListedRoute[] }, options: OpenApiOptions = {}): OpenApiDocument {
  if (typeof router?.routes !== 'function') {
    throw new TypeError('openApi: the first argument must be a router from slashAgnosticRouter()');
  }
  validateOptions('openApi', options, RULES);
  if (options.errorFormat) validateErrorFormat(options.errorFormat);
  const { title = 'API', version = '0.0.0', description, basePath = '', securitySchemes } = options;
  const { server, prefix } = splitBasePath(basePath);
  const schemas = new SchemaRegistry();

  return {
    openapi: '3.1.0',
    info: { title, version, ...(description && { description }) },
    ...(server !== '' && { servers: [{ url: server }] }),
    paths: describePaths(groupRoutes(router.routes(), prefix), schemas, options),
    components: {
      schemas: schemas.components,
      ...(securitySchemes && { securitySchemes: JSON.parse(JSON.stringify(securitySchemes)) }),
    },
  };
}

function describePaths(
  groups: readonly RouteGroup[],
  schemas: SchemaRegistry,
  { securitySchemes = {}, errorFormat }: OpenApiOptions,
): OpenApiDocument['paths'] {
  const ids = assignOperationIds(groups);
  // Responses are described first. Where a named schema differs in requests, the response then keeps the plain name.
  const described = groups.map((group) => {
    const responses = describeResponses(group, schemas, errorFormat);
    return { group, responses, failures: schemas.takeFailures() };
  });

  const paths: OpenApiDocument['paths'] = {};
  const undescribed = new Map<string, string[]>();
  for (const { group, responses, failures } of described) {
    const { method, template, routes } = group;
    const security = describeSecurity(routes, securitySchemes);
    const parameters = describeParameters(group, schemas);
    const requestBody = describeRequestBody(group, schemas);
    const operation = {
      operationId: ids.get(group),
      ...describeAnnotations(group),
      ...(security && { security }),
      parameters,
      ...(requestBody && { requestBody }),
      responses,
    };
    paths[template.path] = { ...paths[template.path], [method]: runHooks(operation, group) };
    for (const reason of new Set([...failures, ...schemas.takeFailures()])) {
      undescribed.set(reason, [...(undescribed.get(reason) ?? []), `${method.toUpperCase()} ${template.path}`]);
    }
  }
  for (const [reason, operations] of undescribed) warnUndescribed(reason, operations);
  return paths;
}

/** One warning for each reason, because an old schema library fails on every route alike. */
function warnUndescribed(reason: string, [first, ...others]: readonly string[]): void {
  const where = others.length > 0 ? `${first} and ${others.length} more` : first;
  process.emitWarning(
    `openApi: a schema of ${where} cannot be described, so the document allows any value. ${reason}`,
    {
      type: 'RestwellWarning',
      code: 'RESTWELL_UNDESCRIBED_SCHEMA',
    },
  );
}
