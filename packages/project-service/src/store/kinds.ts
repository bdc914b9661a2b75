import type { Project, Task, User } from '../model.ts';
import type { Db } from './database.ts';
import { NamedItems } from './named-items.ts';
import { type Owner, write, writeUnder } from './write.ts';

export function projectsIn(db: Db): NamedItems<Project> {
  return new NamedItems<Project>(db, {
    noun: 'project',
    table: 'projects',
    columns: { name: 'name', description: 'description' },
    defaults: { description: '' },
    write: (work) => write(db, work),
  });
}

export function tasksIn(db: Db, owner: Owner): NamedItems<Task> {
  return new NamedItems<Task>(db, {
    noun: 'task',
    table: 'tasks',
    scope: { project_id: owner.id },
    columns: { name: 'name', description: 'description', status: 'status', due: 'due' },
    defaults: { description: '', status: 'todo', due: null },
    write: (work) => writeUnder(db, owner, work),
    async touchDependents({ trx, version }, id, renamed) {
      if (renamed) await trx.updateTable('assignments').set({ version }).where('task_id', '=', id).execute();
    },
  });
}

export function usersIn(db: Db): NamedItems<User> {
  return new NamedItems<User>(db, {
    noun: 'user',
    table: 'users',
    columns: { name: 'name', fullName: 'full_name', email: 'email' },
    defaults: { fullName: '', email: '' },
    write: (work) => write(db, work),
    async touchDependents({ trx, version }, id, renamed) {
      if (renamed) await trx.updateTable('assignments').set({ version }).where('user_id', '=', id).execute();
      const projects = trx.selectFrom('assignments').select('project_id').where('user_id', '=', id);
      await trx.updateTable('projects').set({ report_version: version }).where('id', 'in', projects).execute();
    },
  });
}
