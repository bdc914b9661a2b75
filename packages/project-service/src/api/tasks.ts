import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { multipart } from '../http/body-limits.ts';
import { itemsOrStream } from '../http/large-pages.ts';
import { type InProject, orNotFound } from '../http/loaders.ts';
import { setNextLink, taskCursor, toTaskQuery } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, DATA_TYPES, JSON_PATCH, MERGE_PATCH_TYPES } from '../media-types.ts';
import { NewTask, TaskChange, TaskResponse } from '../schemas/bodies.ts';
import { name } from '../schemas/fields.ts';
import { tasksQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { tasksUrl } from '../urls.ts';
import { itemToPatch, skipRepeatedRename, unchangedSince } from './json-patch.ts';
import { CONDITIONAL_WRITE, createdReply, updatedReply } from './writes.ts';

/** A project's tasks. */
export function taskRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const tasks = router.resource('/', { tags: ['Tasks'] });
  const task = tasks.resource('/:name', { params: { name } });
  const stored = task.load('task', ({ input: { project, params } }) =>
    orNotFound('task', params.name, store.tasks(project).find(params.name)),
  );

  tasks.get(
    {
      operationId: 'listTasks',
      summary: 'List the tasks',
      query: tasksQuery,
      produces: DATA_TYPES,
      returns: z.array(TaskResponse),
    },
    async (req, res) => {
      const { project, query } = req.input;
      const page = await store.tasks(project).lazyPage(toTaskQuery(query));
      setNextLink(res, tasksUrl(project.name), query, taskCursor(query, page.next));
      return itemsOrStream(res, page, TaskResponse);
    },
  );

  tasks.post(
    {
      operationId: 'createTask',
      summary: 'Create a task',
      consumes: BODY_TYPES,
      body: NewTask,
      returns: { 201: TaskResponse },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      return createdReply(res, tasksUrl(project.name), await store.tasks(project).add(body));
    },
  );

  stored.get(
    { operationId: 'readTask', summary: 'Read a task', produces: DATA_TYPES, returns: TaskResponse },
    deepEtag((req, res) => ({ version: req.input.task.version, variant: res.mediaType })),
    (req) => req.input.task.item,
  );

  const change = { ...CONDITIONAL_WRITE, body: TaskChange, responses: { 409: null, 412: null } };

  task.put(
    {
      ...change,
      operationId: 'putTask',
      summary: 'Create, replace or rename a task',
      consumes: BODY_TYPES,
      returns: { 200: TaskResponse, 201: TaskResponse, 301: TaskResponse },
    },
    multipart,
    rejectEmptyName,
    async (req, res) => {
      const { project, params, body } = req.input;
      await rejectEmptyBody(req, () => store.tasks(project).find(params.name));
      const result = await store.tasks(project).put(params.name, body, requestPrecondition(req));
      const url = tasksUrl(project.name);
      return result.outcome === 'created' ? createdReply(res, url, result) : updatedReply(res, url, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchTask',
    summary: 'Change some fields of a task, or rename it',
    returns: { 200: TaskResponse, 301: TaskResponse },
  };

  // The store merges the fields inside its transaction, so two writers of different fields both succeed.
  task.patch({ ...patch, consumes: MERGE_PATCH_TYPES }, multipart, rejectEmptyName, async (req, res) => {
    const { project, params, body } = req.input;
    return updatedReply(
      res,
      tasksUrl(project.name),
      await store.tasks(project).patch(params.name, body, requestPrecondition(req)),
    );
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    skipRepeatedRename('task', TaskChange),
    patchBody((req) => itemToPatch(req, 'task', req.input.task)),
    async (req, res) => {
      const { project, params, body, task } = req.input;
      const result = await store.tasks(project).put(params.name, body, unchangedSince(req, task));
      return updatedReply(res, tasksUrl(project.name), result);
    },
  );

  task.delete(
    { ...CONDITIONAL_WRITE, operationId: 'deleteTask', summary: 'Delete a task', returns: { 204: null } },
    (req) => store.tasks(req.input.project).remove(req.input.params.name, requestPrecondition(req)),
  );

  return router;
}
