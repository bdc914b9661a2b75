import type { Counts, Project, User, UserTask } from '../model.ts';
import { Assignments } from './assignments.ts';
import type { Engine } from './database.ts';
import { PROJECT, USER } from './kinds.ts';
import { LogoSlot } from './logo.ts';
import { migrate } from './migrations.ts';
import { NamedItems } from './named-items.ts';
import { Overview } from './overview.ts';
import { sql } from './sql.ts';
import { countsOf, tasksAssignedTo, type UserTaskQuery } from './summaries.ts';
import { Tasks } from './tasks.ts';
import type { Owner } from './write.ts';

/** All that the service keeps. A call may fail with a `Refusal` or with `Unavailable`. */
export interface Store {
  projects: NamedItems<Project>;
  users: NamedItems<User>;
  tasksOf(project: Owner): Tasks;
  assignmentsOf(project: Owner): Assignments;
  overviewOf(project: Owner): Overview;
  logoOf(project: Owner): LogoSlot;
  /** The counts of each named project that exists. A task that is not done is overdue after its date. */
  countsOf(projects: string[], today: string): Promise<Map<string, Counts>>;
  /** A user's tasks in all projects, by the project's name and then the task's. */
  tasksAssignedTo(user: string, query: UserTaskQuery): Promise<UserTask[]>;
  /** Resolves when the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** Loads only the driver that it needs. */
async function openEngine(location: string): Promise<Engine> {
  const onPostgres = isPostgresUrl(location);
  let engine: Engine | undefined;
  try {
    if (onPostgres) engine = await (await import('./postgres.ts')).openPostgres(location);
    else engine = (await import('./sqlite.ts')).openSqlite(location);
    await migrate(engine);
    return engine;
  } catch (cause) {
    await engine?.close();
    // A URL may hold a password.
    const which = onPostgres ? 'the PostgreSQL database' : `the database ${location}`;
    throw new Error(`Cannot use ${which}: ${(cause as Error).message}`, { cause });
  }
}

/** Opens and migrates an SQLite file or a `postgres://` URL. */
export async function openStore(location: string): Promise<Store> {
  const engine = await openEngine(location);
  let closed: Promise<void> | undefined;
  return {
    projects: new NamedItems(engine, PROJECT),
    users: new NamedItems(engine, USER),
    tasksOf: (project) => new Tasks(engine, project),
    assignmentsOf: (project) => new Assignments(engine, project),
    overviewOf: (project) => new Overview(engine, project),
    logoOf: (project) => new LogoSlot(engine, project),
    countsOf: (projects, today) => countsOf(engine, projects, today),
    tasksAssignedTo: (user, query) => tasksAssignedTo(engine, user, query),
    async ping() {
      await engine.query(sql`select format from restwell`);
    },
    close: () => (closed ??= engine.close()),
  };
}
