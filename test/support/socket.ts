import { once } from 'node:events';
import net from 'node:net';

/** A request as it goes on the wire. Its strings are latin1, one character a byte. */
export function wire(line, headers = {}, body = '') {
  const all = { host: 'localhost', 'content-length': body.length, ...headers };
  if (all['transfer-encoding']) delete all['content-length'];
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.concat([
    Buffer.from(`${line} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1'),
    Buffer.from(body, 'latin1'),
  ]);
}

export async function connect(port) {
  const socket = net.connect(port, '127.0.0.1');
  await once(socket, 'connect');
  return socket;
}

/** Sends bytes on one connection, and resolves to the status of each response once the server has closed it. */
export async function statusesOf(port, ...requests) {
  const socket = await connect(port);
  let received = '';
  socket.setEncoding('latin1').on('data', (text) => {
    received += text;
  });
  socket.on('error', () => {}).write(Buffer.concat(requests));
  await new Promise((closed) => socket.on('close', closed));
  return Array.from(received.matchAll(/HTTP\/1\.1 (\d{3}) [A-Z]/g), ([, status]) => Number(status));
}
