/** How long a call waits for the write queue, a lock or a connection before it throws `UnavailableError`. */
export const WAIT_TIMEOUT_MS = 5000;

export interface Db {
  query<Row>(statement: Sql): Promise<Row[]>;
}

/** Statements run in the order of the calls. Calls with no `await` between them share one round trip. */
export interface Transaction extends Db {
  /** Queues a statement whose result is not needed, to be sent together with the commit. */
  atCommit(statement: Sql): void;
}

export type TransactionBody<Result> = (trx: Transaction) => Promise<Result>;

/** The little SQL that differs between SQLite and PostgreSQL. */
export interface Dialect {
  name: 'sqlite' | 'postgres';
  /** Returns a row if the table `restwell` exists. */
  findFormatTable: Sql;
  /** Returns the `format`, and a new `version` that is at least `floor` and higher than every earlier one. */
  takeVersion(floor: number): Sql;
  /** The version that this transaction took. */
  takenVersion: Sql;
  /** Row locks for the end of a `select`. */
  forShare: Sql;
  forUpdate: Sql;
  /** Follows a column, and matches any of the values. The SQL text is the same for any number of values. */
  anyOf(values: (string | number)[]): Sql;
}

/** An open database. Its `query` reads committed data, and never waits for a write. */
export interface Engine extends Db {
  dialect: Dialect;
  /** Awaited before looking up an item, on a database whose `query` is synchronous. See `batchByTick`. */
  waitForBatch?(): Promise<void>;
  /**
   * Runs `body` in a transaction, and rolls back if it throws. A transaction that loses a race is retried. `key` names
   * the row that it is likely to wait for.
   */
  transaction<Result>(key: string, body: TransactionBody<Result>): Promise<Result>;
  /** A transaction with no time limit and exclusive access to the database. */
  migration(body: TransactionBody<void>): Promise<void>;
  /** Applies settings that modify the database, and so must wait until it is known to be the service's own. */
  afterMigration?(): void;
  close(): Promise<void>;
}

export async function firstRow<Row>(db: Db, statement: Sql): Promise<Row | undefined> {
  return (await db.query<Row>(statement))[0];
}

/** A statement, or a part of one, with a `?` in its text for each of its values. */
export class Sql {
  readonly text: string;
  readonly values: readonly unknown[];

  constructor(text: string, values: readonly unknown[] = []) {
    this.text = text;
    this.values = values;
  }
}

/** A template tag. A nested `Sql` is inlined. Any other value becomes a parameter, so it is never parsed as SQL. */
export function sql(parts: TemplateStringsArray, ...inserts: unknown[]): Sql {
  let text = parts[0] ?? '';
  const values: unknown[] = [];
  for (const [index, insert] of inserts.entries()) {
    if (insert instanceof Sql) values.push(...insert.values);
    else values.push(insert);
    text += (insert instanceof Sql ? insert.text : '?') + parts[index + 1];
  }
  return new Sql(text, values);
}

export function commaSeparated(parts: Sql[]): Sql {
  return parts.reduce((list, part) => sql`${list}, ${part}`);
}

export const EMPTY_SQL: Sql = new Sql('');
