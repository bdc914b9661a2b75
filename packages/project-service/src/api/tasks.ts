import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { tasksAt } from '../addresses.ts';
import { pageOfTasks } from '../fields/queries.ts';
import { NewTask, SentTask, TaskChange } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, DATA, JSON_PATCH, MERGE_PATCHES } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found, type InProject } from '../http/loaders.ts';
import { itemsOrStream } from '../http/long-pages.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext, taskQueryOf, taskStart } from '../http/paging.ts';
import type { Store } from '../store/store.ts';
import { patchable, unchangedSince } from './json-patch.ts';
import { CONDITIONAL, changed, created } from './writes.ts';

/** A project's tasks. */
export function taskRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const tasks = router.resource('/', { tags: ['Tasks'] });
  const task = tasks.resource('/:name', { params: { name } });
  const stored = task.load('task', ({ input: { project, params } }) =>
    found('task', params.name, store.tasksOf(project).find(params.name)),
  );

  tasks.get(
    {
      operationId: 'listTasks',
      summary: 'List the tasks',
      query: pageOfTasks,
      produces: DATA,
      returns: z.array(SentTask),
    },
    async (req, res) => {
      const { project, query } = req.input;
      const slice = await store.tasksOf(project).slice(taskQueryOf(query));
      linkNext(res, tasksAt(project.name), query, taskStart(query, slice.next));
      return itemsOrStream(res, slice);
    },
  );

  tasks.post(
    {
      operationId: 'createTask',
      summary: 'Create a task',
      consumes: BODIES,
      body: NewTask,
      returns: { 201: SentTask },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      return created(res, tasksAt(project.name), await store.tasksOf(project).add(body));
    },
  );

  stored.get(
    { operationId: 'readTask', summary: 'Read a task', produces: DATA, returns: SentTask },
    deepEtag((req, res) => ({ version: req.input.task.version, variant: res.mediaType })),
    (req) => req.input.task.item,
  );

  const change = { ...CONDITIONAL, body: TaskChange, responses: { 409: null, 412: null } };

  task.put(
    {
      ...change,
      operationId: 'putTask',
      summary: 'Create, replace or rename a task',
      consumes: BODIES,
      returns: { 200: SentTask, 201: SentTask, 301: SentTask },
    },
    multipart,
    async (req, res) => {
      const { project, params, body } = req.input;
      await refuseErasing(req, () => store.tasksOf(project).find(params.name));
      const result = await store.tasksOf(project).put(params.name, body, conditionOf(req));
      const address = tasksAt(project.name);
      return result.outcome === 'created' ? created(res, address, result) : changed(res, address, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchTask',
    summary: 'Change some fields of a task, or rename it',
    returns: { 200: SentTask, 301: SentTask },
  };

  // The store merges the fields in its transaction, so two writers of different fields both succeed.
  task.patch({ ...patch, consumes: MERGE_PATCHES }, multipart, async (req, res) => {
    const { project, params, body } = req.input;
    return changed(res, tasksAt(project.name), await store.tasksOf(project).patch(params.name, body, conditionOf(req)));
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    patchBody((req) => patchable(req, 'task', req.input.task)),
    async (req, res) => {
      const { project, params, body, task } = req.input;
      const result = await store.tasksOf(project).put(params.name, body, unchangedSince(req, task));
      return changed(res, tasksAt(project.name), result);
    },
  );

  task.delete({ ...CONDITIONAL, operationId: 'deleteTask', summary: 'Delete a task', returns: { 204: null } }, (req) =>
    store.tasksOf(req.input.project).remove(req.input.params.name, conditionOf(req)),
  );

  return router;
}
