import type { Counts, Project, User, UserTask } from '../model.ts';
import { Assignments } from './assignments.ts';
import { type Engine, sql } from './database.ts';
import { ProjectLogo } from './logo.ts';
import { migrate } from './migrations/migrate.ts';
import { Overview } from './overview.ts';
import { Repository } from './repository.ts';
import { countTasks, tasksAssignedTo, type UserTaskQuery } from './summaries.ts';
import { PROJECT, USER } from './tables.ts';
import { Tasks } from './tasks.ts';
import type { ProjectRef } from './write.ts';

/** All of the service's data. A call may throw `StoreError` or `UnavailableError`. */
export interface Store {
  projects: Repository<Project>;
  users: Repository<User>;
  tasks(project: ProjectRef): Tasks;
  assignments(project: ProjectRef): Assignments;
  overview(project: ProjectRef): Overview;
  logo(project: ProjectRef): ProjectLogo;
  /** The task counts of each named project that exists. A task that is not done is overdue after its due date. */
  countTasks(projects: string[], today: string): Promise<Map<string, Counts>>;
  /** A user's tasks in all projects, by the project's name and then the task's. */
  tasksAssignedTo(user: string, query: UserTaskQuery): Promise<UserTask[]>;
  /** Resolves when the database responds. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** Imports only the driver that the location needs. */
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
    // The URL is not shown, because it may hold a password.
    const which = onPostgres ? 'the PostgreSQL database' : `the database ${location}`;
    throw new Error(`Cannot use ${which}: ${(cause as Error).message}`, { cause });
  }
}

/** Opens and migrates an SQLite file or a `postgres://` URL. */
export async function openStore(location: string): Promise<Store> {
  const engine = await openEngine(location);
  let closed: Promise<void> | undefined;
  return {
    projects: new Repository(engine, PROJECT),
    users: new Repository(engine, USER),
    tasks: (project) => new Tasks(engine, project),
    assignments: (project) => new Assignments(engine, project),
    overview: (project) => new Overview(engine, project),
    logo: (project) => new ProjectLogo(engine, project),
    countTasks: (projects, today) => countTasks(engine, projects, today),
    tasksAssignedTo: (user, query) => tasksAssignedTo(engine, user, query),
    async ping() {
      await engine.query(sql`select format from restwell`);
    },
    close: () => (closed ??= engine.close()),
  };
}
