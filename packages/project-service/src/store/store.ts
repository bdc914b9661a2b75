import type { Project, Task, User } from '../model.ts';
import { Assignments } from './assignments.ts';
import type { Engine } from './database.ts';
import { projectsIn, tasksIn, usersIn } from './kinds.ts';
import { LogoSlot } from './logo.ts';
import { migrate } from './migrations.ts';
import type { NamedItems } from './named-items.ts';
import { Overview } from './overview.ts';
import { openPostgres } from './postgres.ts';
import { openSqlite } from './sqlite.ts';
import type { Owner } from './write.ts';

/** All that the service keeps. A call may fail with a `Refusal` or with `Unavailable`. */
export interface Store {
  projects: NamedItems<Project>;
  users: NamedItems<User>;
  tasksOf(project: Owner): NamedItems<Task>;
  assignmentsOf(project: Owner): Assignments;
  overviewOf(project: Owner): Overview;
  logoOf(project: Owner): LogoSlot;
  /** Resolves when the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** Opens and migrates an SQLite file or a `postgres://` URL. */
export async function openStore(location: string): Promise<Store> {
  const onPostgres = isPostgresUrl(location);
  let engine: Engine | undefined;
  try {
    engine = onPostgres ? await openPostgres(location) : openSqlite(location);
    await migrate(engine);
  } catch (cause) {
    await engine?.db.destroy();
    // A URL may hold a password.
    const which = onPostgres ? 'the PostgreSQL database' : `the database ${location}`;
    throw new Error(`Cannot use ${which}: ${(cause as Error).message}`, { cause });
  }
  const { db } = engine;
  return {
    projects: projectsIn(db),
    users: usersIn(db),
    tasksOf: (project) => tasksIn(db, project),
    assignmentsOf: (project) => new Assignments(db, project),
    overviewOf: (project) => new Overview(db, project),
    logoOf: (project) => new LogoSlot(db, project),
    async ping() {
      await db.selectFrom('restwell').select('format').execute();
    },
    close: () => db.destroy(),
  };
}
