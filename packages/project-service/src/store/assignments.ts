import type { Assignment } from '../model.ts';
import type { Db } from './database.ts';
import { type Condition, missing, Refusal, stale } from './errors.ts';
import { tasksIn, usersIn } from './kinds.ts';
import type { Page } from './named-rows.ts';
import { type Owner, writeUnder } from './write.ts';

export interface StoredAssignment {
  version: number;
  item: Assignment;
}

/** One project's assignments. */
export class Assignments {
  readonly #db: Db;
  readonly #owner: Owner;

  constructor(db: Db, owner: Owner) {
    this.#db = db;
    this.#owner = owner;
  }

  /** In the order of the ids. */
  list({ limit, after = 0 }: Page<number>): Promise<Assignment[]> {
    // Given `=`, PostgreSQL may walk the primary key instead, through the rows of every other project.
    return this.#select(this.#db)
      .where('project_id', 'in', [this.#owner.id, this.#owner.id])
      .where('id', '>', after)
      .orderBy('project_id')
      .orderBy('id')
      .limit(limit)
      .execute();
  }

  async find(id: number, db: Db = this.#db): Promise<StoredAssignment | undefined> {
    const row = await this.#select(db)
      .select('version')
      .where('project_id', '=', this.#owner.id)
      .where('id', '=', id)
      .executeTakeFirst();
    if (!row) return undefined;
    const { version, ...item } = row;
    return { version, item };
  }

  add({ task, user }: Omit<Assignment, 'id'>): Promise<StoredAssignment> {
    return writeUnder(this.#db, this.#owner, async ({ trx, version }) => {
      const task_id = (await tasksIn(trx, this.#owner).find(task))?.id;
      if (!task_id) throw new Refusal('invalid', `This project has no task ${JSON.stringify(task)}.`, 'task');
      const user_id = (await usersIn(trx).find(user))?.id;
      if (!user_id) throw new Refusal('invalid', `There is no user ${JSON.stringify(user)}.`, 'user');
      // An insert that met the conflict would use up an id on PostgreSQL only.
      const same = trx
        .selectFrom('assignments')
        .select('id')
        .where((where) => where.and({ task_id, user_id }));
      if (await same.executeTakeFirst()) {
        throw new Refusal('taken', `${JSON.stringify(task)} is already assigned to ${JSON.stringify(user)}.`);
      }
      const { id } = await trx
        .insertInto('assignments')
        .values({ project_id: this.#owner.id, task_id, user_id, version })
        .returning('id')
        .executeTakeFirstOrThrow();
      return { version, item: { id, task, user } };
    });
  }

  remove(id: number, condition: Condition): Promise<void> {
    return writeUnder(this.#db, this.#owner, async ({ trx }) => {
      const stored = await this.find(id, trx);
      if (!stored) throw missing('assignment', id);
      if (!condition(stored.version)) throw stale('assignment', stored.version);
      await trx.deleteFrom('assignments').where('id', '=', id).execute();
    });
  }

  /** Subqueries, not joins: a planner with stale statistics cannot turn them into a scan of the tasks. */
  #select(db: Db) {
    return db
      .selectFrom('assignments')
      .select(({ selectFrom }) => [
        'id',
        selectFrom('tasks').select('name').whereRef('tasks.id', '=', 'task_id').$asScalar().$notNull().as('task'),
        selectFrom('users').select('name').whereRef('users.id', '=', 'user_id').$asScalar().$notNull().as('user'),
      ]);
  }
}
