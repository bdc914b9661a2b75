import type { Server } from 'node:http';
import type { Socket } from 'node:net';

const DEADLINE_MS = 10_000;

/** Returns a function that stops the server once its open requests are finished, or after ten seconds. */
export function gracefulClose(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  // `server.close` misses connections that become idle later, and those that a browser opened in advance.
  function closeIdle(): void {
    server.closeIdleConnections();
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return async () => {
    server.prependListener('request', (_req, res) => res.setHeader('Connection', 'close'));
    const sweep = setInterval(closeIdle, 25);
    const deadline = setTimeout(() => server.closeAllConnections(), DEADLINE_MS);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(sweep);
    clearTimeout(deadline);
  };
}
