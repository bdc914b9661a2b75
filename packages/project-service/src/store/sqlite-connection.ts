import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import type { Db } from './database.ts';
import { Unavailable } from './errors.ts';
import type { Sql } from './sql.ts';

export const LOCKED = 'database is locked';

/** SQLite's own words, since the driver's `all()` throws without the result code. */
const OUTAGES = new Set([
  LOCKED,
  'locking protocol',
  'database or disk is full',
  'disk I/O error',
  'attempt to write a readonly database',
  'unable to open database file',
  // The driver's, to a request whose client left while the service was stopping.
  'database is not open',
]);

const marked = (error: unknown) => (OUTAGES.has((error as Error).message) ? new Unavailable(error) : error);

type Prepared = (values: readonly unknown[]) => unknown[];

/** One connection to an SQLite file. It prepares each text once: values never stand in a text, so there are few. */
export class SqliteConnection implements Db {
  readonly #file: DatabaseSyncInstance;
  readonly #prepared = new Map<string, Prepared>();

  /** While it waits for a lock, for `timeout` milliseconds at most, the whole process stands still. */
  constructor(path: string, timeout: number) {
    this.#file = new DatabaseSync(path, { timeout, returnArrays: true });
  }

  async query<Row>({ text, values }: Sql): Promise<Row[]> {
    try {
      return (this.#prepared.get(text) ?? this.#prepare(text))(values) as Row[];
    } catch (error) {
      throw marked(error);
    }
  }

  run(text: string): void {
    try {
      this.#file.exec(text);
    } catch (error) {
      throw marked(error);
    }
  }

  /** After some errors, such as a full disk, SQLite has rolled back by itself. */
  rollBack(): void {
    if (this.#file.isTransaction) this.run('rollback');
  }

  close(): void {
    this.#prepared.clear();
    this.#file.close();
  }

  #prepare(text: string): Prepared {
    const statement = this.#file.prepare(text);
    const columns = statement.columns().map(({ name }) => name);
    // The driver's own objects have no prototype, and take longer to make.
    function toRow(cells: unknown[]) {
      const row: Record<string, unknown> = {};
      for (let index = 0; index < cells.length; index++) row[columns[index] as string] = cells[index];
      return row;
    }
    const prepared: Prepared = (values) => statement.all(...values).map(toRow);
    this.#prepared.set(text, prepared);
    return prepared;
  }
}
