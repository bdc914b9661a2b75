// Serves one stack, and prints its URL as the service does.
import { once } from 'node:events';
import { resourceNames } from './stacks/handlers.mjs';

const [module, json] = process.argv.slice(2);
const { resources = 0, compileZod, ...options } = JSON.parse(json);
// zod compiles only the schemas that are made after this import.
if (compileZod) await import('zod/compile');
const { listen } = await import(`./stacks/${module}.mjs`);
const server = await listen(resourceNames(resources), options);
if (!server.listening) await once(server, 'listening');
console.log(`Listening on http://127.0.0.1:${server.address().port}`);
