import type { IncomingMessage, ServerResponse } from 'node:http';
import { isMock, keepsAlive } from '@restwell/internal/hosts';

const GRACE_MS = 1000;

/**
 * Closes the connection of a refused upload that is still arriving a second after the answer went out. Closing at
 * once would reset the connection, and the client could lose the answer (RFC 9112, section 9.6). Until then the bytes
 * are thrown away, and an upload that ends in time keeps its connection.
 */
export function stopUpload(req: IncomingMessage, res: ServerResponse): void {
  const { socket } = req;
  if (req.complete || isMock(req) || socket.destroyed) return;
  req.unpipe().resume();
  // After `Connection: close`, Node destroys the socket as soon as the answer is written. Close only our half.
  if (!keepsAlive(res)) socket.destroySoon = () => socket.end();

  res.once('close', () => {
    const timer = setTimeout(settle, GRACE_MS).unref();
    req.on('end', settle);
    socket.on('close', settle);
    if (req.complete || socket.destroyed) settle();

    function settle(): void {
      clearTimeout(timer);
      req.off('end', settle);
      socket.off('close', settle);
      if (!req.complete || socket.writableEnded) socket.destroy();
    }
  });
}
