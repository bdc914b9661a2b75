import type { Resource } from '@restwell/slash-agnostic-router';
import { tasksAt } from '../addresses.ts';
import { taskSchemas } from '../fields/schemas.ts';
import { oneTaskView, tasksView } from '../pages/tasks.ts';
import type { Store } from '../store/store.ts';
import { namedRoutes } from './named-routes.ts';
import { readPage } from './paging.ts';
import { findProject, projectOf } from './reads.ts';

export function taskRoutes(api: Resource, store: Store): void {
  const tasks = api.resource('/projects/:project/tasks').use(findProject(store, 'project'));

  namedRoutes(tasks, {
    noun: 'task',
    schemas: taskSchemas,
    items: (res) => store.tasksOf(projectOf(res)),
    address: (res) => tasksAt(projectOf(res).name),
    async listView(page, visitor, res) {
      const project = projectOf(res);
      const listing = await readPage(res, tasksAt(project.name), store.overviewOf(project), page);
      return tasksView(project.name, listing, visitor);
    },
    async itemView(stored, visitor, res) {
      const project = projectOf(res);
      return oneTaskView(project.name, stored, await store.overviewOf(project).assigneesOf(stored.id), visitor);
    },
  });
}
