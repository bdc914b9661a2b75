import { STATUS_CODES } from 'node:http';
import { isConditional } from './conditions.ts';
import { contentOf, mergeContent, streamOf } from './content.ts';
import type { Content, Headers, Method, Responses } from './document.ts';
import { problemContent } from './problem.ts';
import { refusalsOf } from './refusals.ts';
import { type Group, isRead, type Mapping, type Schema } from './route.ts';
import { isFile, type Schemas } from './schemas.ts';

const CLASSES = ['Information', 'Success', 'Redirection', 'Client error', 'Server error'];
const WITHOUT_BODY = /^(?:1..|204|205|304)$/;
const ERROR = /^(?:[45]..|default)$/;

/** What the routes of an operation declare, and what the router and its middlewares add. */
export function responsesOf(group: Group, schemas: Schemas): Responses {
  const { method, members } = group;
  const contents = new Map<string, Content[]>();
  const add = (status: string, content: Content): void => {
    contents.set(status, [...(contents.get(status) ?? []), content]);
  };
  for (const { mapping } of members) {
    for (const [status, content] of declaredIn(mapping, method, schemas)) add(status, content);
  }
  const isTagged = isRead(method) && isConditional(group);
  if (isTagged) add('304', {});
  for (const status of refusalsOf(group)) add(status, problemContent(schemas));
  if (!contents.has('default')) add('default', problemContent(schemas));

  const entries = [...contents].map(([status, each]) => {
    const headers = headersOf(status, isTagged);
    const content = method === 'head' ? {} : mergeContent(each);
    const response = {
      description: STATUS_CODES[status] ?? CLASSES[Number(status[0]) - 1] ?? 'Any other error',
      ...(Object.keys(headers).length > 0 && { headers }),
      ...(Object.keys(content).length > 0 && { content }),
    };
    return [status, response];
  });
  return Object.fromEntries(entries);
}

/** The bodies of one route, by status. `returns` and `yields` are checked, so they outrank a note in `responses`. */
function declaredIn(mapping: Mapping, method: Method, schemas: Schemas): Map<string, Content> {
  const { returns = {}, yields, responses = {}, produces } = mapping;
  const declared = new Map<string, Content>();
  if (yields) declared.set('200', streamOf(produces ?? 'application/json', schemas.describe(yields, 'output')));
  for (const [status, schema] of Object.entries('~standard' in returns ? { 200: returns } : returns)) {
    declared.set(status, schema ? bodyOf(status, schema, produces, schemas) : {});
  }
  for (const [status, schema] of Object.entries(responses)) {
    if (!declared.has(status)) declared.set(status, bodyOf(status, schema, produces, schemas));
  }
  if (![...declared.keys()].some((status) => /^[23]/.test(status))) {
    declared.set(isRead(method) ? '200' : '2XX', contentOf(produces ?? 'application/json', undefined));
  }
  return declared;
}

function bodyOf(status: string, schema: Schema | null, produces: Mapping['produces'], schemas: Schemas): Content {
  if (WITHOUT_BODY.test(status)) return {};
  // `produces` gives the type of a 2xx alone.
  const types = status.startsWith('2') ? produces : undefined;
  if (!schema) return ERROR.test(status) ? problemContent(schemas) : contentOf(types ?? [], undefined);
  const body = schemas.describe(schema, 'output');
  return contentOf(types ?? (isFile(schemas.follow(body)) ? 'application/octet-stream' : 'application/json'), body);
}

function headersOf(status: string, isTagged: boolean): Headers {
  const headers: Headers = {};
  if (isTagged && /^(?:2..|304)$/.test(status)) {
    headers.ETag = { description: 'The version, for If-None-Match and If-Match.', schema: { type: 'string' } };
  }
  if (status === '201' || status === '301') {
    headers.Location = {
      description: 'The address of the resource.',
      schema: { type: 'string', format: 'uri-reference' },
    };
  }
  return headers;
}
