// The servers that the benchmark compares. Each peer is in the fastest configuration that we found for it.
import { launchStack } from './launch.mjs';
import { smallWorkloads } from './small-workloads.mjs';
import { validatedWorkloads } from './validated-workloads.mjs';

/** `start` launches the stack, and resolves to its process with the requests of each workload. */
const stackOf = (workloadsOf) => (name, module, options) => ({
  name,
  async start({ resources = 50, command } = {}) {
    const server = await launchStack(module, { ...options, resources }, command);
    return { ...server, workloads: await workloadsOf(server.origin, resources) };
  },
});
const [small, validated] = [smallWorkloads, validatedWorkloads].map(stackOf);

// Stacks that are compared with each other stand together, so that they run within seconds of each other.
export const SMALL = {
  node: small('node:http, with no validation', 'node'),
  recommended: small('Restwell, recommended', 'restwell'),
  fastify: small('Fastify', 'fastify'),
  separate: small('Restwell, separate middlewares', 'restwell', { separate: true }),
  listen: small('Restwell, separate, `app.listen`', 'restwell', { separate: true, appListen: true }),
  express: small('Express', 'express'),
  hono: small('Hono', 'hono'),
};

export const VALIDATED = {
  fastifyZod: validated('Fastify with zod', 'fastify-zod'),
  fastifyCompiled: validated('Fastify with `zod/compile`', 'fastify-zod', { compileZod: true }),
  recommended: validated('Restwell, recommended', 'restwell-zod', { compileZod: true }),
  fastify: validated('Fastify with its own schemas', 'fastify-schemas'),
  separate: validated('Restwell, separate middlewares', 'restwell-zod', { separate: true, compileZod: true }),
  plainZod: validated('Restwell, separate, plain zod', 'restwell-zod', { separate: true }),
  express: validated('Express with `zod/compile`', 'express-zod', { compileZod: true }),
};
