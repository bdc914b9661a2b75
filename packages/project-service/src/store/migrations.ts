import { sql } from 'kysely';
import { type Engine, inTransaction } from './database.ts';

/** The statements that lead to each format, from 1 up. A released entry never changes: add one. */
const MIGRATIONS: ((engine: Engine) => string[])[] = [
  ({ types: { id, integer, name, bytes }, tableOptions }) => [
    `create table restwell (format integer not null, clock ${integer} not null) ${tableOptions}`,
    'insert into restwell values (0, 0)',
    `create table projects (
      id ${id},
      name ${name} not null unique,
      description text not null,
      version ${integer} not null,
      version_before_rename ${integer},
      report_version ${integer} not null default 0
    ) ${tableOptions}`,
    `create table users (
      id ${id},
      name ${name} not null unique,
      full_name text not null,
      email text not null,
      version ${integer} not null,
      version_before_rename ${integer}
    ) ${tableOptions}`,
    `create table tasks (
      id ${id},
      project_id ${integer} not null references projects on delete cascade,
      name ${name} not null,
      description text not null,
      status text not null,
      due text,
      version ${integer} not null,
      version_before_rename ${integer},
      unique (project_id, name)
    ) ${tableOptions}`,
    `create table assignments (
      id ${id},
      project_id ${integer} not null references projects on delete cascade,
      task_id ${integer} not null references tasks on delete cascade,
      user_id ${integer} not null references users on delete cascade,
      version ${integer} not null,
      unique (task_id, user_id)
    ) ${tableOptions}`,
    'create index assignments_of_project on assignments (project_id, id)',
    'create index assignments_of_user on assignments (user_id)',
    `create table logos (
      project_id ${integer} primary key references projects on delete cascade,
      version ${integer} not null,
      type text not null,
      bytes ${bytes} not null
    ) ${tableOptions}`,
  ],
];

/** The format that this program reads and writes. */
export const FORMAT: number = MIGRATIONS.length;

export function newerFormat(format: number): Error {
  return new Error(`it has format ${format}, and this program knows only up to ${FORMAT}. Upgrade restwell-service.`);
}

/** Brings the database up to `FORMAT`, whole or not at all. A newer one is refused before anything is written. */
export async function migrate(engine: Engine): Promise<void> {
  await inTransaction(engine.db, async (trx) => {
    const { format } = (await engine.beginMigration(trx))
      ? await trx.selectFrom('restwell').select('format').executeTakeFirstOrThrow()
      : { format: 0 };
    if (format > FORMAT) throw newerFormat(format);
    if (format === FORMAT) return;
    for (const statement of MIGRATIONS.slice(format).flatMap((migration) => migration(engine))) {
      await sql.raw(statement).execute(trx);
    }
    await trx.updateTable('restwell').set({ format: FORMAT }).execute();
  });
  engine.afterMigration?.();
}
