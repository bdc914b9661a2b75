import type { Sql } from './sql.ts';

/** How long a write waits for its turn, or any call for a connection, before it gives up as `Unavailable`. */
export const PATIENCE_MS = 5000;

export interface Db {
  query<Row>(statement: Sql): Promise<Row[]>;
}

/** Statements run in the order of the calls. Those that are made without waiting in between share a round trip. */
export interface Transaction extends Db {
  /** Keeps a statement whose answer nobody needs, to send it together with the commit. */
  atCommit(statement: Sql): void;
}

export type Work<Result> = (trx: Transaction) => Promise<Result>;

/** The little SQL that differs between SQLite and PostgreSQL. */
export interface Dialect {
  name: 'sqlite' | 'postgres';
  /** Gives a row when the table `restwell` exists. */
  findTables: Sql;
  /** Gives the `format`, and a `version` that is at least `floor` and above all that were given before. */
  takeVersion(floor: number): Sql;
  /** The version that this transaction took. */
  takenVersion: Sql;
  /** After a `select`, keeps others from changing its rows, and with `forUpdate` also from locking them. */
  forShare: Sql;
  forUpdate: Sql;
  /** After a column, tests for any of the values. Its text is the same for any number of them. */
  among(values: (string | number)[]): Sql;
}

/** An open database. Its `query` reads what is committed, and never waits for a write. */
export interface Engine extends Db {
  dialect: Dialect;
  /** To await before a request's lookup of an item, where `query` would not let other requests catch up. */
  gather?(): Promise<void>;
  /**
   * Commits the work, or undoes it when it throws. Work that lost a race is undone and run again.
   * `lane` names the row that it is likely to wait for.
   */
  transaction<Result>(lane: string, work: Work<Result>): Promise<Result>;
  /** A transaction that may take long, and that has the database to itself. */
  migration(work: Work<void>): Promise<void>;
  /** Settings that alter the database, and so wait until it is known to be ours. */
  afterMigration?(): void;
  close(): Promise<void>;
}

export async function firstRow<Row>(db: Db, statement: Sql): Promise<Row | undefined> {
  return (await db.query<Row>(statement))[0];
}
