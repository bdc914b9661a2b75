#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { isHttpError } from 'http-errors';
import manifest from '../package.json' with { type: 'json' };
import { type Config, HELP, readCommand } from './config.ts';
import { startService } from './service.ts';
import { UnavailableError } from './store/errors.ts';

const print = (line: string): void => void process.stdout.write(`${line}\n`);

function onError(error: unknown): void {
  if (error instanceof UnavailableError) console.error(`The database is unavailable: ${error.message}`);
  else console.error(isHttpError(error) && error.status === 503 ? error.message : error);
}

async function serve(config: Config): Promise<void> {
  const service = await startService(config, { onRequest: print, onError });
  // The listeners stay, because Ctrl-C under `npm start` sends the signal twice: from the terminal and from npm.
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  print(`Listening on ${service.origin}`);
  await stopped;
  await service.close();
}

// On a machine with much free memory, V8 would let the heap grow to four times the live data before it collects.
setFlagsFromString('--heap-growing-percent=50');

// Keep serving when the process that reads the log exits (EPIPE).
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  const command = readCommand(process.argv.slice(2), process.env);
  if (command === 'help') print(HELP);
  else if (command === 'version') print(manifest.version);
  else await serve(command);
} catch (error) {
  console.error(`restwell-service: ${(error as Error).message}`);
  process.exitCode = 1;
}
