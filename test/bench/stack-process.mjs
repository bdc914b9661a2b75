// Serves one stack, and prints its address as the service does.
import { once } from 'node:events';
import { resourceNames } from './stacks/handlers.mjs';

const [module, resources, server] = process.argv.slice(2);
const { listen } = await import(`./stacks/${module}.mjs`);
const listening = await listen(resourceNames(Number(resources)), server === 'createServer');
if (!listening.listening) await once(listening, 'listening');
console.log(`Listening on http://127.0.0.1:${listening.address().port}`);
