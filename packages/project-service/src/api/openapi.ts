import { type OpenApiDocument, openApi } from '@restwell/openapi';
import type { SlashAgnosticRouter } from '@restwell/slash-agnostic-router';
import manifest from '../../package.json' with { type: 'json' };
import { BASE } from '../urls.ts';

const DESCRIPTION = `Projects, their tasks, and the users who are assigned to them.

- A collection comes in pages. While more follow, the header \`Link\` has the URL of the next.
- Send an item's \`ETag\` in \`If-Match\`, and your write cannot overwrite someone else's.
- An error is an RFC 9457 problem document, whose \`code\` names the cause.`;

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
