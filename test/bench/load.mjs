import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const CONNECTIONS = 32;
const SCRIPT = fileURLToPath(new URL('rotate.lua', import.meta.url));

export const driver = spawnSync('wrk', ['--version']).error ? 'autocannon' : 'wrk';

async function withWrk(origin, requests, seconds) {
  const messages = requests.map(({ method, path, headers, body = '' }) => {
    const all = { host: new URL(origin).host, ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
    const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
    return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`;
  });
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--timeout=10s', '-s', SCRIPT, origin, '--', ...messages];
  const { stdout } = await promisify(execFile)('wrk', args);
  return JSON.parse(stdout.slice(stdout.lastIndexOf('{')));
}

async function withAutocannon(url, requests, duration) {
  const { default: autocannon } = await import('autocannon');
  const result = await autocannon({ url, requests: structuredClone(requests), duration, connections: CONNECTIONS });
  const failed = result.errors + result['4xx'] + result['5xx'];
  return { rate: result.requests.total / result.duration, p99: result.latency.p99, failed };
}

/** Sends the requests in turn for some seconds. Resolves to requests a second and the p99 latency in ms. */
export async function load(origin, requests, seconds) {
  const { rate, p99, failed } = await (driver === 'wrk' ? withWrk : withAutocannon)(origin, requests, seconds);
  if (failed > 0 || !(rate > 0))
    throw new Error(`${failed} requests like ${requests[0].method} ${requests[0].path} failed`);
  return { rate, p99 };
}
