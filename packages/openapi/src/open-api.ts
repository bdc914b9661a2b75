import { checkOptions, type Rule, text } from '@restwell/internal/option-checks';
import type { Method, OpenApiDocument } from './document.ts';
import { operationOf } from './operation.ts';
import type { Member } from './parameters.ts';
import type { Route } from './route.ts';
import { Schemas } from './schemas.ts';
import { splitBase, type Template, templatesOf } from './templates.ts';

/** Options of `openApi`. */
export interface OpenApiOptions {
  /** The name of the API. Default: `'API'`. */
  readonly title?: string | undefined;
  /** The version of the API. Default: `'0.0.0'`. */
  readonly version?: string | undefined;
  /** The path that the router is mounted on, or its whole URL. Default: the root. */
  readonly basePath?: string | undefined;
}

/** The routes at one shape of path, which goes by the names of the first. */
interface Address {
  readonly template: Template;
  readonly routes: (Member & { readonly method: string })[];
}

const METHODS: readonly Method[] = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'];

const pathOrUrl: Rule = {
  expected: "a path such as '/api/v1', or an http or https URL",
  test: (value) => typeof value === 'string' && /^(?:$|\/|https?:\/\/)/.test(value),
};

/** An OpenAPI 3.1 document for the routes that a `slashAgnosticRouter` has at the time of the call. */
export function openApi(router: { routes(): readonly Route[] }, options: OpenApiOptions = {}): OpenApiDocument {
  if (typeof router?.routes !== 'function') {
    throw new TypeError('openApi: the first argument must be a router from slashAgnosticRouter()');
  }
  checkOptions('openApi', options, { title: text, version: text, basePath: pathOrUrl });
  const { title = 'API', version = '0.0.0', basePath = '' } = options;
  const { server, prefix } = splitBase(basePath);
  const schemas = new Schemas();

  const paths = addressesOf(router.routes(), prefix).map((address) => {
    const operations = METHODS.flatMap((method) => {
      const members = membersOf(address, method);
      return members.length > 0 ? [[method, operationOf(method, address.template, members, schemas)]] : [];
    });
    return [address.template.path, Object.fromEntries(operations)];
  });

  return {
    openapi: '3.1.0',
    info: { title, version },
    ...(server !== '' && { servers: [{ url: server }] }),
    paths: Object.fromEntries(paths),
    components: { schemas: schemas.components },
  };
}

function addressesOf(routes: readonly Route[], prefix: string): Address[] {
  const byShape = new Map<string, Address>();
  for (const { method, path, mapping } of routes) {
    for (const template of templatesOf(path === '/' ? prefix : prefix + path)) {
      const address = byShape.get(template.shape) ?? { template, routes: [] };
      address.routes.push({ method: method.toLowerCase(), mapping, template });
      byShape.set(template.shape, address);
    }
  }
  return [...byShape.values()];
}

/** The routes that serve a method: its own, and each `all` that none of them hides. */
function membersOf({ routes }: Address, method: Method): Member[] {
  const own = routes.filter((route) => route.method === method);
  // Clients know that HEAD and OPTIONS work without being told.
  if (method === 'head' || method === 'options') return own;
  const choiceOf = ({ mapping }: Member): string => JSON.stringify([mapping.when, mapping.consumes, mapping.produces]);
  const taken = own.map(choiceOf);
  return [...own, ...routes.filter((route) => route.method === 'all' && !taken.includes(choiceOf(route)))];
}
