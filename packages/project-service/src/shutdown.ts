import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setImmediate as nextPoll, setTimeout as sleep } from 'node:timers/promises';

const DEADLINE_MS = 10_000;
/** The time for a request that is already on its way to arrive. */
const GRACE_MS = 100;
/** Node's default for the number of connections that the kernel holds until they are accepted. */
const BACKLOG = 511;

let backlogRead: Promise<void> | undefined;

/** Passes on the chunks of a response that takes long to compute, but pauses while a shutdown reads the backlog. */
export async function* yieldingToShutdown<Chunk>(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    yield chunk;
    await backlogRead;
  }
}

function closeAfter(res: ServerResponse): void {
  if (!res.headersSent) res.setHeader('Connection', 'close');
}

/** Returns a function that stops the server once it has responded to the requests already sent, or after ten seconds. */
export function gracefulClose(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  const responses = new Set<ServerResponse>();
  let accepted = 0;
  let isClosing = false;

  server.on('connection', (socket) => {
    accepted++;
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  server.prependListener('request', (_req, res) => {
    if (isClosing) return closeAfter(res);
    responses.add(res);
    res.on('close', () => responses.delete(res));
  });

  /**
   * While the process is busy, as with a report, requests wait unread in the kernel, and `server.close` would reset
   * them. Node accepts one connection in each turn of the event loop, so this waits for a turn that accepts none.
   */
  async function readBacklog(deadline: number): Promise<void> {
    await sleep(GRACE_MS);
    const limit = accepted + BACKLOG;
    for (let before = -1; before < accepted && accepted < limit && performance.now() < deadline; ) {
      before = accepted;
      await nextPoll();
    }
  }

  // `server.close` misses connections that become idle later, and those that a browser opened in advance.
  function closeIdle(): void {
    server.closeIdleConnections();
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  // Under HTTP/1.0 a normal close marks the end of the body, so half a response would look complete.
  function resetAll(): void {
    for (const socket of sockets) socket.resetAndDestroy();
  }

  return async () => {
    const deadline = performance.now() + DEADLINE_MS;
    isClosing = true;
    responses.forEach(closeAfter);
    backlogRead = readBacklog(deadline);
    await backlogRead;
    const sweep = setInterval(() => nextPoll().then(closeIdle), 25);
    const cutOff = setTimeout(resetAll, Math.max(0, deadline - performance.now()));
    await new Promise((resolve) => server.close(resolve));
    clearInterval(sweep);
    clearTimeout(cutOff);
  };
}
