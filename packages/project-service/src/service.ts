import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer } from '@restwell/fast-server';
import { createApp, type Logs } from './app.ts';
import type { Config } from './config.ts';
import { loadFonts } from './report/fonts.ts';
import { gracefulClose } from './shutdown.ts';
import { openStore } from './store/store.ts';

export interface Service {
  /** Such as `http://127.0.0.1:3000`. */
  origin: string;
  /** Finishes the open requests, then closes the database. */
  close(): Promise<void>;
}

/** Opens the database and listens. A failure throws an error with a one-line message. */
export async function startService(config: Config, logs: Logs): Promise<Service> {
  const fonts = await loadFonts(config.pdfFont);
  const store = await openStore(config.database);
  const server = createServer(createApp(store, fonts, config.licence, logs));
  const closeServer = gracefulClose(server);
  try {
    await once(server.listen(config.port, config.host), 'listening');
  } catch (cause) {
    await store.close();
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port.' : message;
    throw new Error(`Cannot listen on port ${config.port} of ${config.host}: ${reason}`, { cause });
  }
  const { address, family, port } = server.address() as AddressInfo;
  return {
    origin: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
    async close() {
      await closeServer();
      await store.close();
    },
  };
}
