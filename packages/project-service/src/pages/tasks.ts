import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { itemAt, tasksAt } from '../addresses.ts';
import { today } from '../fields/dates.ts';
import { pageOfTasks } from '../fields/queries.ts';
import { NewTask, TaskChange } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, HTML } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found, type InProject } from '../http/loaders.ts';
import { shortened } from '../http/long-pages.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext, taskQueryOf, taskStart, withoutDefaults } from '../http/paging.ts';
import type { Named } from '../model.ts';
import type { Store } from '../store/store.ts';
import { backOr, seeOther, whenRefused } from './posted.ts';
import { sendPage } from './views/layout.ts';
import { addAgain, deleteAgain, editAfterConflict, editAgain } from './views/retries.ts';
import { oneTaskView, rowOf, tasksView } from './views/tasks.ts';
import { OFFERED, type Visited } from './visitor.ts';

export function taskPages(store: Store): SlashAgnosticRouter<'', InProject & Visited> {
  const tasks = slashAgnosticRouter<'', InProject & Visited>();

  tasks.get({ query: pageOfTasks, produces: HTML }, async (req, res) => {
    const { project, query, visitor } = req.input;
    const overview = store.overviewOf(project);
    const slice = await overview.slice(taskQueryOf(query));
    const list = {
      counts: await overview.counts(today()),
      users: await store.users.names(OFFERED),
      items: await shortened(res, slice, rowOf),
      next: linkNext(res, tasksAt(project.name), query, taskStart(query, slice.next)),
      query: withoutDefaults(query),
    };
    sendPage(res, tasksView(project.name, list, visitor), visitor);
  });

  tasks.resource('/:name', { params: { name } }).get({ produces: HTML }, async (req, res) => {
    const { project, params, visitor } = req.input;
    const task = await found('task', params.name, store.tasksOf(project).find(params.name));
    const assignees = await store.overviewOf(project).assigneesOf(task.id);
    sendPage(res, oneTaskView(project.name, task, assignees, await store.users.names(OFFERED), visitor), visitor);
  });

  return tasks;
}

type TaskRequest = RouteRequest<{ project: string; name: string }, InProject & { params: Named }>;

export function taskForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const tasks = slashAgnosticRouter<'/:project', InProject>();
  const task = tasks.resource('/:name', { params: { name } });
  const find = ({ input }: TaskRequest) => store.tasksOf(input.project).find(input.params.name);

  tasks.post(
    { consumes: BODIES, body: NewTask },
    multipart,
    async ({ input: { project, body } }) => {
      const { item } = await store.tasksOf(project).add(body);
      return seeOther(itemAt(tasksAt(project.name), item.name));
    },
    whenRefused((req: RouteRequest<{ project: string }>) => addAgain('task', tasksAt(req.params.project))),
  );

  task.put(
    { consumes: BODIES, body: TaskChange },
    multipart,
    async (req) => {
      const { project, params, body } = req.input;
      await refuseErasing(req, () => find(req));
      const { item } = await store.tasksOf(project).put(params.name, body, conditionOf(req));
      return seeOther(itemAt(tasksAt(project.name), item.name));
    },
    whenRefused(async (req: TaskRequest, isStale) => {
      const address = tasksAt(req.params.project);
      if (isStale) return editAfterConflict('task', address, await find(req), req.body);
      return editAgain('task', address, req.params.name, req.body);
    }),
  );

  task.patch({ consumes: BODIES, body: TaskChange }, multipart, async (req) => {
    const { project, params, body } = req.input;
    const { item } = await store.tasksOf(project).patch(params.name, body, conditionOf(req));
    return seeOther(backOr(req, itemAt(tasksAt(project.name), item.name)));
  });

  task.delete(
    async (req) => {
      const { project, params } = req.input;
      await store.tasksOf(project).remove(params.name, conditionOf(req));
      return seeOther(tasksAt(project.name));
    },
    whenRefused(async (req: TaskRequest, isStale) =>
      deleteAgain('task', tasksAt(req.params.project), req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return tasks;
}
