import Fastify from 'fastify';
import { serve } from './fastify-rows.mjs';
import { STATUSES } from './rows.mjs';

const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const row = object({
  id: { type: 'integer' },
  name: { type: 'string', minLength: 1, maxLength: 200 },
  status: { type: 'string', enum: STATUSES },
  due: { type: ['string', 'null'] },
  priority: { type: 'integer', minimum: 0, maximum: 9 },
  archived: { type: 'boolean' },
});
const offset = { type: 'integer', minimum: 0, default: 0 };
const limit = { type: 'integer', minimum: 1, maximum: 100, default: 20 };

export const listen = (resources) =>
  serve(Fastify(), resources, {
    page: object({ offset, limit }, []),
    params: object({ project: { type: 'string' }, id: { type: 'integer' } }),
    row,
    rows: { type: 'array', items: row },
  });
