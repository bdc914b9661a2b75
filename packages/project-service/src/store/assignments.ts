import type { Assignment } from '../model.ts';
import { type Db, type Engine, firstRow } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import type { Page } from './named-rows.ts';
import { sql } from './sql.ts';
import { laneOf, type Owner, touchReport, write } from './write.ts';

export interface StoredAssignment {
  version: number;
  item: Assignment;
}

type Id = { id: number };

const FIELDS = sql`id, task_name as task, (select name from users where users.id = user_id) as "user"`;

/** One project's assignments. */
export class Assignments {
  readonly #engine: Engine;
  readonly #owner: Owner;

  constructor(engine: Engine, owner: Owner) {
    this.#engine = engine;
    this.#owner = owner;
  }

  /** In the order of the ids. */
  list({ limit, after = 0 }: Page<number>): Promise<Assignment[]> {
    const { id } = this.#owner;
    // Given `=`, PostgreSQL may walk the primary key instead, through the rows of every other project.
    return this.#engine.query(sql`select ${FIELDS} from assignments
      where project_id in (${id}, ${id}) and id > ${after} order by project_id, id limit ${limit}`);
  }

  async find(id: number, db: Db = this.#engine): Promise<StoredAssignment | undefined> {
    const query = sql`select version, ${FIELDS} from assignments where project_id = ${this.#owner.id} and id = ${id}`;
    const row = await firstRow<Assignment & { version: number }>(db, query);
    if (!row) return undefined;
    const { version, ...item } = row;
    return { version, item };
  }

  add({ task, user }: Omit<Assignment, 'id'>): Promise<StoredAssignment> {
    const [engine, owner] = [this.#engine, this.#owner];
    return write(engine, laneOf('projects', owner.name), {
      read: (trx) =>
        Promise.all([
          firstRow<Id>(trx, sql`select id from users where name = ${user} ${engine.dialect.forShare}`),
          touchReport(engine, trx, owner),
          firstRow<Id>(trx, sql`select id from tasks where project_id = ${owner.id} and name = ${task}`),
        ]),
      async apply([theUser, , theTask], { trx, version }) {
        if (!theTask) throw new Refusal('invalid', `This project has no task ${JSON.stringify(task)}.`, 'task');
        if (!theUser) throw new Refusal('invalid', `There is no user ${JSON.stringify(user)}.`, 'user');
        // An insert that met the conflict would use up an id on PostgreSQL only.
        const insert = sql`insert into assignments (project_id, task_id, user_id, version)
          select ${owner.id}, ${theTask.id}, ${theUser.id}, ${version}
          where not exists (select 1 from assignments where task_id = ${theTask.id} and user_id = ${theUser.id})
          returning id`;
        const added = await firstRow<Id>(trx, insert);
        if (added) return { version, item: { id: added.id, task, user } };
        throw new Refusal('taken', `${JSON.stringify(task)} is already assigned to ${JSON.stringify(user)}.`);
      },
    });
  }

  remove(id: number, condition: Condition): Promise<void> {
    return write(this.#engine, laneOf('projects', this.#owner.name), {
      read: (trx) => Promise.all([touchReport(this.#engine, trx, this.#owner), this.find(id, trx)]),
      apply([, stored], { trx }) {
        if (!stored) throw missing('assignment', id);
        if (!condition(stored.version)) throw stale('assignment', stored.version);
        trx.atCommit(sql`delete from assignments where id = ${id}`);
      },
    });
  }
}
