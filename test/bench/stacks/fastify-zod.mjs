import Fastify from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { serve } from './fastify-rows.mjs';
import { Id, Page, Row, Rows } from './rows.mjs';

export function listen(resources) {
  const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  return serve(app, resources, { page: Page, params: z.object({ project: z.string(), id: Id }), row: Row, rows: Rows });
}
