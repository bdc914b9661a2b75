import type { Named, Project, Task, User } from '../model.ts';
import type { Dialect } from './database.ts';
import { NamedRows } from './named-rows.ts';
import { sql } from './sql.ts';
import type { Change } from './write.ts';

/** What sets projects, tasks and users apart. */
export interface Kind<Item extends Named> {
  noun: string;
  rows: NamedRows<Item>;
  /** What a new item has where nothing is given. */
  defaults: Omit<Item, 'name'>;
  /** Gives the new version to all else that shows the item. It runs before the item is changed or deleted. */
  touchDependents?(change: Change, id: number, renamed: boolean, dialect: Dialect): void;
}

export const PROJECT: Kind<Project> = {
  noun: 'project',
  rows: new NamedRows<Project>('projects', { name: 'name', description: 'description' }),
  defaults: { description: '' },
};

export const TASK: Kind<Task> = {
  noun: 'task',
  rows: new NamedRows<Task>('tasks', { name: 'name', description: 'description', status: 'status', due: 'due' }),
  defaults: { description: '', status: 'todo', due: null },
  touchDependents({ trx, version }, id, renamed) {
    if (renamed) trx.atCommit(sql`update assignments set version = ${version} where task_id = ${id}`);
  },
};

export const USER: Kind<User> = {
  noun: 'user',
  rows: new NamedRows<User>('users', { name: 'name', fullName: 'full_name', email: 'email' }),
  defaults: { fullName: '', email: '' },
  touchDependents({ trx, version }, id, renamed, { forUpdate }) {
    const theirs = sql`id in (select project_id from assignments where user_id = ${id})`;
    trx.atCommit(sql`select id from projects where ${theirs} order by id ${forUpdate}`);
    trx.atCommit(sql`update projects set report_version = ${version} where ${theirs}`);
    if (renamed) trx.atCommit(sql`update assignments set version = ${version} where user_id = ${id}`);
  },
};
