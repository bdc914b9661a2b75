import type { Assignment } from '../model.ts';
import { type Db, type Engine, firstRow, sql } from './database.ts';
import { notFoundError, type Precondition, StoreError, staleError, unknownUserError } from './errors.ts';
import type { PageQuery } from './tables.ts';
import { type ProjectRef, queueKey, touchReport, write } from './write.ts';

export interface StoredAssignment {
  version: number;
  item: Assignment;
}

export type VersionedAssignment = Assignment & { version: number };

type Id = { id: number };

const FIELDS = sql`id, task_name as task, (select name from users where users.id = user_id) as "user"`;

/** One project's assignments. */
export class Assignments {
  readonly #engine: Engine;
  readonly #project: ProjectRef;

  constructor(engine: Engine, project: ProjectRef) {
    this.#engine = engine;
    this.#project = project;
  }

  /** Ordered by id. */
  list({ limit, after = 0 }: PageQuery<number>): Promise<VersionedAssignment[]> {
    const { id } = this.#project;
    // With `=` in place of `in`, PostgreSQL may scan the primary key, through the rows of every other project.
    return this.#engine.query(sql`select version, ${FIELDS} from assignments
      where project_id in (${id}, ${id}) and id > ${after} order by project_id, id limit ${limit}`);
  }

  async find(id: number, db: Db = this.#engine): Promise<StoredAssignment | undefined> {
    const query = sql`select version, ${FIELDS} from assignments where project_id = ${this.#project.id} and id = ${id}`;
    const row = await firstRow<VersionedAssignment>(db, query);
    if (!row) return undefined;
    const { version, ...item } = row;
    return { version, item };
  }

  add({ task, user }: Omit<Assignment, 'id'>): Promise<StoredAssignment> {
    const [engine, project] = [this.#engine, this.#project];
    return write(engine, queueKey('projects', project.name), {
      read: (trx) =>
        Promise.all([
          firstRow<Id>(trx, sql`select id from users where name = ${user} ${engine.dialect.forShare}`),
          touchReport(engine, trx, project),
          firstRow<Id>(trx, sql`select id from tasks where project_id = ${project.id} and name = ${task}`),
        ]),
      async apply([userRow, , taskRow], { trx, version }) {
        if (!taskRow) throw new StoreError('invalid', `This project has no task ${JSON.stringify(task)}.`, 'task');
        if (!userRow) throw unknownUserError(user, 'user');
        // `on conflict` is not used, because on PostgreSQL it would use up an id and on SQLite it would not.
        const insert = sql`insert into assignments (project_id, task_id, user_id, version)
          select ${project.id}, ${taskRow.id}, ${userRow.id}, ${version}
          where not exists (select 1 from assignments where task_id = ${taskRow.id} and user_id = ${userRow.id})
          returning id`;
        const added = await firstRow<Id>(trx, insert);
        if (added) return { version, item: { id: added.id, task, user } };
        throw new StoreError('taken', `${JSON.stringify(task)} is already assigned to ${JSON.stringify(user)}.`);
      },
    });
  }

  remove(id: number, precondition: Precondition): Promise<void> {
    return write(this.#engine, queueKey('projects', this.#project.name), {
      read: (trx) => Promise.all([touchReport(this.#engine, trx, this.#project), this.find(id, trx)]),
      apply([, stored], { trx }) {
        if (!stored) throw notFoundError('assignment', id);
        if (!precondition(stored.version)) throw staleError('assignment', stored.version);
        trx.atCommit(sql`delete from assignments where id = ${id}`);
      },
    });
  }
}
