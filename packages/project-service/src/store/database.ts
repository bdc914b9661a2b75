import type { Generated, Kysely } from 'kysely';
import type { Project, Task, User } from '../model.ts';

interface Versioned {
  id: Generated<number>;
  version: number;
}

interface Renamable extends Versioned {
  /** Set by a rename, and cleared by the next change. */
  version_before_rename: number | null;
}

export interface Tables {
  /** One row: the schema's number, and the last version given out. */
  restwell: { format: number; clock: number };
  /** `report_version` is that of the last change to the tasks, assignments or users in the project's report. */
  projects: Project & Renamable & { report_version: Generated<number> };
  tasks: Task & Renamable & { project_id: number };
  users: Omit<User, 'fullName'> & Renamable & { full_name: string };
  assignments: Versioned & { project_id: number; task_id: number; user_id: number };
  logos: { project_id: number; type: string; bytes: Uint8Array; version: number };
}

export type Db = Kysely<Tables>;

/** An open database, with the little that differs between SQLite and PostgreSQL. */
export interface Engine {
  db: Db;
  /** How this database spells the kinds of column. */
  types: { id: string; integer: string; name: string; bytes: string };
  /** What follows the columns in `create table`. */
  tableOptions: string;
  /** Keeps other instances from migrating until the transaction ends, then tells whether the tables exist. */
  beginMigration(trx: Db): Promise<boolean>;
  /** Settings that alter the database, and so wait until it is known to be ours. */
  afterMigration?(): void;
}

/** Read committed is named because a server's default may be stricter, and would fail writers that had to wait. */
export function inTransaction<Result>(db: Db, work: (trx: Db) => Promise<Result>): Promise<Result> {
  return db.transaction().setIsolationLevel('read committed').execute(work);
}
