import { type OpenApiDocument, openApi } from '@restwell/openapi';
import type { Mapping, SlashAgnosticRouter } from '@restwell/slash-agnostic-router';
import manifest from '../../package.json' with { type: 'json' };
import { DATA_TYPES, HTML } from '../media-types.ts';
import { BASE } from '../urls.ts';

type Operation = Parameters<Exclude<Mapping['openapi'], false | undefined>>[0];

const DESCRIPTION = `Projects, their tasks, and the users who are assigned to them.

- A collection comes in pages. While more follow, the header \`Link\` has the URL of the next.
- Send an item's \`ETag\` in \`If-Match\`, and your write cannot overwrite someone else's.
- An error is an RFC 9457 problem document, whose \`code\` names the cause. A browser gets an HTML page instead.`;

const header = (description: string) => ({ description, schema: { type: 'string' } });
const ITEM_HEADERS = { ETag: header('The version, for If-None-Match and If-Match.') };
const LIST_HEADERS = {
  ETag: header('The version of this page, for If-None-Match.'),
  Link: header('`<URL>; rel="next"`, if another page follows.'),
};

/**
 * The `openapi` option of every route. It adds what the routes' own options cannot say: headers that handlers set, and
 * responses that come from the app's middlewares.
 */
export function completeOperation({ operationId = '', responses }: Operation): void {
  const isList = operationId.startsWith('list');
  const isRead = isList || operationId.startsWith('read');
  if (isRead) responses[304] ??= { description: 'Not Modified' };
  if (isRead || operationId.startsWith('create')) {
    const description = isRead ? 'A browser that has not signed in goes to /login' : 'A browser goes on to a page';
    responses[303] = { description, headers: { Location: header('The URL of the page.') } };
  }
  for (const [status, response] of Object.entries(responses)) {
    if (/^(200|201|304)$/.test(status))
      response.headers = { ...response.headers, ...(isList ? LIST_HEADERS : ITEM_HEADERS) };
    // A write has no `produces`, because it falls back to JSON and never gives 406.
    const json = response.content?.['application/json'];
    if (json && !isRead) response.content = Object.fromEntries(DATA_TYPES.map((type) => [type, json]));
    if (/^([45]|default)/.test(status))
      response.content = { ...response.content, [HTML]: { schema: { type: 'string' } } };
  }
}

/** Builds the OpenAPI document from the router's routes. */
export function buildOpenApiDocument(router: SlashAgnosticRouter): OpenApiDocument {
  return openApi(router, {
    title: 'Restwell project service',
    version: manifest.version,
    description: DESCRIPTION,
    basePath: BASE,
    securitySchemes: {
      licence: { type: 'apiKey', in: 'header', name: 'licence', description: 'The key in LICENCE, where one is set' },
    },
  });
}
