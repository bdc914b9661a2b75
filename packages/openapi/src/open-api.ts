import { type Rule, text, validateOptions } from '@restwell/internal/options';
import type { OpenApiDocument, SecurityScheme } from './document.ts';
import { groupsOf } from './groups.ts';
import { notesOf } from './notes.ts';
import { operationIdsOf } from './operation-ids.ts';
import { parametersOf } from './parameters.ts';
import { requestBodyOf } from './request-body.ts';
import { responsesOf } from './responses.ts';
import type { Route } from './route.ts';
import { Schemas } from './schemas.ts';
import { checkSchemeNames, schemeMap } from './security.ts';
import { splitBase } from './templates.ts';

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
  /** The ways to authenticate, by the names that a mapping's `security` uses. Default: none. */
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>> | undefined;
}

const pathOrUrl: Rule = {
  expected: "a path such as '/api/v1', or an http or https URL",
  test: (value) => typeof value === 'string' && /^(?:$|\/|https?:\/\/)/.test(value),
};

const RULES = { title: text, version: text, description: text, basePath: pathOrUrl, securitySchemes: schemeMap };

/** An OpenAPI 3.1 document for the routes that a `slashAgnosticRouter` has at the time of the call. */
export function openApi(router: { routes(): readonly Route[] }, options: OpenApiOptions = {}): OpenApiDocument {
  if (typeof router?.routes !== 'function') {
    throw new TypeError('openApi: the first argument must be a router from slashAgnosticRouter()');
  }
  validateOptions('openApi', options, RULES);
  const { title = 'API', version = '0.0.0', description, basePath = '', securitySchemes } = options;
  const routes = router.routes();
  checkSchemeNames(routes, Object.keys(securitySchemes ?? {}));
  const { server, prefix } = splitBase(basePath);
  const schemas = new Schemas();

  return {
    openapi: '3.1.0',
    info: { title, version, ...(description && { description }) },
    ...(server !== '' && { servers: [{ url: server }] }),
    paths: pathsOf(routes, prefix, schemas),
    components: {
      schemas: schemas.components,
      ...(securitySchemes && { securitySchemes: JSON.parse(JSON.stringify(securitySchemes)) }),
    },
  };
}

function pathsOf(routes: readonly Route[], prefix: string, schemas: Schemas): OpenApiDocument['paths'] {
  const groups = groupsOf(routes, prefix);
  const idOf = operationIdsOf(groups);
  // All answers come first, so that they get the plain name of a schema that requests have too.
  const answered = groups.map((group) => ({ group, responses: responsesOf(group, schemas) }));
  const paths: OpenApiDocument['paths'] = {};
  for (const { group, responses } of answered) {
    const parameters = parametersOf(group, schemas);
    const requestBody = requestBodyOf(group, schemas);
    const operation = {
      operationId: idOf.get(group),
      ...notesOf(group),
      ...(parameters.length > 0 && { parameters }),
      ...(requestBody && { requestBody }),
      responses,
    };
    paths[group.template.path] = { ...paths[group.template.path], [group.method]: operation };
  }
  return paths;
}
