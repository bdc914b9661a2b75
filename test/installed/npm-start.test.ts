import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clientFor, FORM } from '#support/http';
import { canGetNode, NODE_24, nodeBinary } from '../support/nodes.mjs';
import { scratchFolder } from './projects.ts';
import { snapshot } from './snapshot.ts';

const scratch = scratchFolder();

/** Runs `npm start` until the test ends, and resolves to a `send` once the service has printed its URL. */
function npmStart(cwd, env) {
  const child = spawn('npm', ['start', '--', '--port', '0'], { cwd, env, detached: true });
  const closed = once(child, 'close');
  onTestFinished(() => {
    if (child.exitCode === null) process.kill(-child.pid);
    return closed;
  });
  let output = '';
  return new Promise((resolve, reject) => {
    closed.then(() => reject(new Error(output)), reject);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
        const port = /http:\/\/127\.0\.0\.1:(\d+)\D/.exec(output)?.[1];
        if (port) resolve(clientFor(Number(port)));
      });
    }
  });
}

// To try another Node: START_ON_NODE=22 npx vitest run npm-start
const version = process.env.START_ON_NODE ?? (canGetNode(NODE_24) ? NODE_24 : process.versions.node);

test(`npm start in a fresh clone serves on Node ${version}, with no compiler`, { timeout: 600_000 }, async () => {
  const [clone, node] = await Promise.all([snapshot(join(scratch, 'clone')), nodeBinary(version)]);
  const machine = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package_|config_local_)|NODE_ENV)/.test(name),
  );
  const PATH = dirname(node) + delimiter + process.env.PATH;
  const send = await npmStart(clone, { ...Object.fromEntries(machine), PATH, CC: 'false', CXX: 'false' });

  const url = '/restservice/v1/projects/P';
  expect((await send(`PUT ${url}`, { headers: FORM, body: 'description=Started' })).status).toBe(201);
  expect((await send(`GET ${url}`)).json).toMatchObject({ name: 'P', description: 'Started' });
  expect((await send(`GET ${url}?format=pdf`)).text).toMatch(/^%PDF-/);
  expect(existsSync(join(clone, 'data/restwell.db'))).toBe(true);

  const installed = readdirSync(join(clone, 'node_modules/.pnpm'));
  expect(installed.filter((name) => /^(express|bun|jest|stripe|playwright-core)@/.test(name))).toEqual([
    expect.stringMatching(/^express@4/),
    expect.stringMatching(/^express@5/),
  ]);
});
