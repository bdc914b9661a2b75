import type { Task } from '../model.ts';
import type { Engine } from './database.ts';
import { TASK } from './kinds.ts';
import { NamedItems } from './named-items.ts';
import { type Slice, sliceOf } from './slice.ts';
import { cursorAt, findTasks, type TaskQuery } from './task-query.ts';
import type { Owner } from './write.ts';

/** One project's tasks, whose lists can also be filtered and sorted. */
export class Tasks extends NamedItems<Task> {
  readonly #project: number;

  constructor(engine: Engine, owner: Owner) {
    super(engine, TASK, owner);
    this.#project = owner.id;
  }

  override async list(query: TaskQuery): Promise<Task[]> {
    return this.itemsOf(await findTasks(this.engine, this.#project, query, 'whole'));
  }

  override async slice(query: TaskQuery): Promise<Slice<Task>> {
    const { limit, sort } = query;
    const found = await findTasks(this.engine, this.#project, { ...query, limit: limit + 1 }, 'short');
    return sliceOf(
      found,
      limit,
      (entries) => this.itemsOf(entries),
      (last) => cursorAt(last, sort),
    );
  }
}
