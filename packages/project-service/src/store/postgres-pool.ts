import { Socket } from 'node:net';
import pg from 'pg';
import { type Db, type Sql, WAIT_TIMEOUT_MS } from './database.ts';
import { UnavailableError } from './errors.ts';

/** SQLSTATEs for a lost connection, a full server, a shutdown, failed storage, a standby and the timeouts. */
const OUTAGE = /^(08|53|57|58|25006|25P03|55P03)/;
/** SQLSTATEs for `lock_timeout` and `statement_timeout`. The connection is still usable after them. */
const SERVER_TIMEOUT = /^(55P03|57014)$/;

const STATEMENT_TIMEOUT_MS = 30_000;
/** How long `close` lets a running statement finish. */
const CLOSE_TIMEOUT_MS = 500;

/**
 * The timeout stops a frozen instance from holding its locks. The rest steers the planner: every query has an index
 * that returns its rows in order, but with stale statistics, as after an import, the planner may read a whole project
 * instead. JIT is off because the one remaining scan, of the table `restwell`, then looks costly enough to compile.
 */
const SESSION_SETTINGS = `
  set idle_in_transaction_session_timeout = '10s';
  set enable_seqscan = off;
  set enable_bitmapscan = off;
  set enable_hashjoin = off;
  set enable_mergejoin = off;
  set enable_sort = off;
  set enable_incremental_sort = off;
  set jit = off`;

/** Makes the server end a statement whose client has gone. A server on Windows rejects this setting. */
const DETECT_DISCONNECT = `do $$ begin
  set client_connection_check_interval = '1s';
exception when invalid_parameter_value or undefined_object then null;
end $$`;

function isOutage(error: unknown): boolean {
  if (!(error instanceof pg.DatabaseError)) return true;
  // An exceeded disk quota has no SQLSTATE of its own. md.c is the part of PostgreSQL that writes table files.
  return OUTAGE.test(error.code ?? '') || error.severity === 'PANIC' || error.file === 'md.c';
}

function numberPlaceholders(text: string): string {
  let count = 0;
  return text.replaceAll('?', () => `$${++count}`);
}

/** A connection borrowed from the pool. It pipelines: each statement is sent without waiting for earlier results. */
export class PostgresConnection implements Db {
  readonly #client: pg.PoolClient;
  #failure: unknown;
  #broken = false;

  constructor(client: pg.PoolClient) {
    this.#client = client;
  }

  async query<Row>({ text, values }: Sql): Promise<Row[]> {
    if (this.#broken) throw this.#failure;
    try {
      return (await this.#client.query(numberPlaceholders(text), values as unknown[])).rows;
    } catch (error) {
      // Keep the first error. The statements after it only report that the transaction is aborted.
      this.#failure ??= isOutage(error) ? new UnavailableError(error) : error;
      this.#broken ||= isOutage(error) && !SERVER_TIMEOUT.test((error as pg.DatabaseError).code ?? '');
      throw this.#failure;
    }
  }

  /** After an outage the connection is closed and not reused, which also ends its transaction. */
  release(): void {
    this.#client.release(this.#broken);
  }
}

export interface PoolOptions {
  size: number;
  /** Whether statements and waits for locks have a time limit. Default: true. */
  timeouts?: boolean;
}

export class PostgresPool {
  readonly #pool: pg.Pool;
  readonly #sockets = new Set<Socket>();

  constructor(connectionString: string, { size, timeouts = true }: PoolOptions) {
    const [lockMs, statementMs] = timeouts ? [WAIT_TIMEOUT_MS, STATEMENT_TIMEOUT_MS] : [0, 0];
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#pool = new pg.Pool({
      connectionString,
      types,
      max: size,
      pipeline: true,
      fallback_application_name: 'restwell-service',
      connectionTimeoutMillis: WAIT_TIMEOUT_MS,
      // The server times out first, because it would go on running a statement that only the client had given up on.
      // This limit is for a server that does not respond at all.
      query_timeout: statementMs && statementMs + WAIT_TIMEOUT_MS,
      keepAlive: true,
      stream: () => this.#newSocket(),
      async onConnect(client) {
        // Without a listener this event would crash the process. The pending query reports the same error.
        client.on('error', () => {});
        // These are statements, because PgBouncer rejects a connection that passes them as startup parameters.
        const limits = `set lock_timeout = ${lockMs}; set statement_timeout = ${statementMs}`;
        await client.query(`${SESSION_SETTINGS}; ${limits}; ${DETECT_DISCONNECT}`);
      },
    });
    this.#pool.on('error', () => {});
  }

  async withConnection<Result>(body: (connection: PostgresConnection) => Promise<Result>): Promise<Result> {
    const client = await this.#pool.connect().catch((error) => Promise.reject(new UnavailableError(error)));
    const connection = new PostgresConnection(client);
    try {
      return await body(connection);
    } finally {
      connection.release();
    }
  }

  /** `pool.end` alone would wait for blocked statements, and for a server that does not respond. */
  async close(): Promise<void> {
    const sockets = [...this.#sockets];
    const closed = Promise.all(sockets.map((socket) => new Promise((resolve) => socket.once('close', resolve))));
    const deadline = setTimeout(() => {
      for (const socket of sockets) socket.destroy();
    }, CLOSE_TIMEOUT_MS);
    void this.#pool.end();
    await closed;
    clearTimeout(deadline);
  }

  #newSocket(): Socket {
    const socket = new Socket();
    this.#sockets.add(socket);
    return socket.once('close', () => this.#sockets.delete(socket));
  }
}
