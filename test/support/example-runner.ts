// Compiles and runs the manual's examples against the built packages, in a folder outside the checkout.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { freePort } from './free-port.mjs';
import { ROOT, serverFile } from './manual.ts';
import { run } from './run.mjs';

const INSTALLED = ['node_modules', 'test/node_modules'].map((folder) => join(ROOT, folder));
const PATH = [...INSTALLED.map((folder) => join(folder, '.bin')).reverse(), process.env.PATH].join(delimiter);
const env = { ...process.env, PATH, no_proxy: '*', NO_COLOR: '1', FORCE_COLOR: undefined, NODE_ENV: undefined };
const TSX = join(ROOT, 'node_modules/tsx/dist/loader.mjs');

/** Stands for `npm install`: makes Restwell and the tests' own dependencies resolve in a folder, or `only` those. */
export function linkPackages(folder, only) {
  const targets = new Map([['restwell', ROOT]]);
  for (const name of readdirSync(join(ROOT, 'packages')))
    targets.set(`@restwell/${name}`, join(ROOT, 'packages', name));
  for (const installed of INSTALLED) {
    for (const entry of readdirSync(installed).filter((name) => !name.startsWith('.'))) {
      const names = entry.startsWith('@') ? readdirSync(join(installed, entry)).map((n) => `${entry}/${n}`) : [entry];
      for (const name of names) targets.set(name, join(installed, name));
    }
  }
  for (const [name, target] of targets) {
    if (only && !only.includes(name)) continue;
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(folder, 'node_modules', name));
  }
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
}

export function writeFiles(parent, files) {
  const folder = mkdtempSync(join(parent, 'example-'));
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
  return folder;
}

/** Compiles every TypeScript file below a folder as a strict module. Resolves to the compiler's errors. */
export async function compile(folder) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    lib: ['es2023'],
    types: ['node'],
    allowImportingTsExtensions: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
  };
  writeFileSync(join(folder, 'empty.ts'), '');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  const output = await run(tsc, ['--pretty', 'false'], folder).catch(({ message }) => message.replace(/.*\n/, ''));
  return output.split(/\n(?! )/).filter(Boolean);
}

function start(program, args, cwd) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], timeout: 120_000 });
  const started = { child, output: '', closed: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (started.output += text));
  return started;
}

const startNode = (file, cwd) => start(process.execPath, file.endsWith('.ts') ? ['--import', TSX, file] : [file], cwd);

/** Runs a file that is no server. It must end by itself, with no error and no warning. */
export async function runModule(file, cwd) {
  const module = startNode(file, cwd);
  const [code] = await module.closed;
  expect(code, `${file}: ${module.output}`).toBe(0);
  expect(module.output).not.toContain('RestwellWarning');
}

async function waitForPort(port, server) {
  while (server.child.exitCode === null && server.child.signalCode === null) {
    const socket = connect(port, '127.0.0.1');
    const isOpen = await once(socket, 'connect').catch(() => false);
    socket.destroy();
    if (isOpen) return;
    await sleep(50);
  }
  throw new Error(`The example did not start: ${server.output}`);
}

/** Starts a program's server on a free loopback port, runs its commands, and compares what the page shows. */
export async function runProgram(program, parent, use) {
  const port = await freePort();
  const onPort = (text) => text.replace(/\blisten\(3000\b/g, "$&, '127.0.0.1'").replace(/(?<=:|listen\()3000\b/g, port);
  const files = Object.entries(program.files).map(([name, code]) => [name, onPort(code)]);
  const cwd = writeFiles(parent, Object.fromEntries(files));
  const entry = serverFile(program);
  const server = entry && startNode(entry, cwd);
  try {
    if (server) await waitForPort(port, server);
    // One shell runs all the commands, so that a variable lasts from one to the next.
    const steps = program.commands.map(({ text }, at) => {
      const command = onPort(text).replace(/^npx /, '');
      return `{ ${command}\n} >.out${at} 2>.err${at}; echo $? >.code${at}`;
    });
    const curl = `curl() { command curl -sS --max-time 20 -w '%{stderr}status %{http_code}' "$@"; }`;
    const shell = start('bash', ['-c', [curl, ...steps].join('\n')], cwd);
    expect([...(await shell.closed), shell.output]).toEqual([0, null, '']);
    for (const [at, command] of program.commands.entries()) {
      const [out, err, code] = ['out', 'err', 'code'].map((kind) => readFileSync(join(cwd, `.${kind}${at}`), 'utf8'));
      const output = out.replaceAll(`:${port}`, ':3000');
      const context = `${command.text}\n${output}\n${err}\n${server?.output ?? ''}`;
      // 28 is curl's own time limit, which is how a page reads a stream that never ends.
      if (!(Number(code) === 28 && /--max-time| -m /.test(command.text))) expect.soft(Number(code), context).toBe(0);
      if (command.status) expect.soft(/.*status (\d+)/s.exec(err)?.[1], context).toBe(command.status);
      if (command.response) expectResponse(output, command.response, context);
      if (command.output) expectText(output, command.output, context);
    }
    if (server) expect(server.output).not.toContain('RestwellWarning');
    await use?.({ port, server });
  } finally {
    server?.child.kill('SIGKILL');
    await server?.closed;
  }
}

function parseResponse(text) {
  const whole = text.replaceAll('\r\n', '\n').replace(/^HTTP\/\S+ 100 .*\n\n/, '');
  const [head, ...body] = whole.split('\n\n');
  const [statusLine, ...lines] = head.trim().split('\n');
  const headers = lines.map((line) => /^([^:]+): ?(.*)/.exec(line) ?? ['', line, '']);
  return {
    statusLine,
    headers: headers.map(([, name, value]) => [name.toLowerCase(), value]),
    body: body.join('\n\n'),
  };
}

function expectResponse(received, shown, context) {
  const [actual, expected] = [received, shown].map(parseResponse);
  expect.soft(actual.statusLine, context).toBe(expected.statusLine);
  for (const header of expected.headers) {
    expect.soft(actual.headers, context).toContainEqual([header[0], expect.stringMatching(patternOf(header[1]))]);
  }
  if (expected.body.trim()) expectText(actual.body, expected.body, context);
}

function expectText(received, shown, context) {
  const [actual, expected] = [received, shown].map(parseJson);
  if (actual && expected) expect.soft(actual, context).toEqual(withWildcards(expected));
  else expect.soft(received.replaceAll('\r\n', '\n').trim(), context).toMatch(patternOf(shown.trim()));
}

const patternOf = (text) => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}$`, 's');

function parseJson(text) {
  // Digits that JSON.parse would round are compared as text.
  if (/\d{16}/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function withWildcards(value) {
  if (typeof value === 'string') return value.includes('…') ? expect.stringMatching(patternOf(value)) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withWildcards);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withWildcards(member)]));
}
