import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { tasksOfUserAt, USERS } from '../addresses.ts';
import { pageByName, pageOfUserTasks } from '../fields/queries.ts';
import { NewUser, SentUser, SentUserTask, UserChange } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, DATA, JSON_PATCH, MERGE_PATCHES } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found } from '../http/loaders.ts';
import { itemsOrStream } from '../http/long-pages.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext, readPage, userTaskStart } from '../http/paging.ts';
import type { Store } from '../store/store.ts';
import { patchable, unchangedSince } from './json-patch.ts';
import { CONDITIONAL, changed, created } from './writes.ts';

export function userRouter(store: Store): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const users = router.resource('/', { tags: ['Users'] });
  const user = users.resource('/:name', { params: { name } });
  const stored = user.load('user', ({ input: { params } }) =>
    found('user', params.name, store.users.find(params.name)),
  );

  users.get(
    {
      operationId: 'listUsers',
      summary: 'List the users',
      query: pageByName,
      produces: DATA,
      returns: z.array(SentUser),
    },
    async (req, res) => {
      const slice = await store.users.slice(req.input.query);
      linkNext(res, USERS, req.input.query, slice.next);
      return itemsOrStream(res, slice);
    },
  );

  users.post(
    {
      operationId: 'createUser',
      summary: 'Create a user',
      consumes: BODIES,
      body: NewUser,
      returns: { 201: SentUser },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => created(res, USERS, await store.users.add(req.input.body)),
  );

  stored.get(
    { operationId: 'readUser', summary: 'Read a user', produces: DATA, returns: SentUser },
    deepEtag((req, res) => ({ version: req.input.user.version, variant: res.mediaType })),
    (req) => req.input.user.item,
  );

  stored.resource('/tasks').get(
    {
      operationId: 'listTasksOfUser',
      summary: "List a user's tasks in all projects",
      query: pageOfUserTasks,
      produces: DATA,
      returns: z.array(SentUserTask),
    },
    async (req, res) => {
      const { params, query } = req.input;
      const list = (page: typeof query) => store.tasksAssignedTo(params.name, page);
      return (await readPage(res, tasksOfUserAt(params.name), query, list, userTaskStart)).items;
    },
  );

  const change = { ...CONDITIONAL, body: UserChange, responses: { 409: null, 412: null } };

  user.put(
    {
      ...change,
      operationId: 'putUser',
      summary: 'Create, replace or rename a user',
      consumes: BODIES,
      returns: { 200: SentUser, 201: SentUser, 301: SentUser },
    },
    multipart,
    async (req, res) => {
      const { params, body } = req.input;
      await refuseErasing(req, () => store.users.find(params.name));
      const result = await store.users.put(params.name, body, conditionOf(req));
      return result.outcome === 'created' ? created(res, USERS, result) : changed(res, USERS, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchUser',
    summary: 'Change some fields of a user, or rename it',
    returns: { 200: SentUser, 301: SentUser },
  };

  user.patch({ ...patch, consumes: MERGE_PATCHES }, multipart, async (req, res) => {
    const { params, body } = req.input;
    return changed(res, USERS, await store.users.patch(params.name, body, conditionOf(req)));
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    patchBody((req) => patchable(req, 'user', req.input.user)),
    async (req, res) => {
      const { params, body, user } = req.input;
      return changed(res, USERS, await store.users.put(params.name, body, unchangedSince(req, user)));
    },
  );

  user.delete({ ...CONDITIONAL, operationId: 'deleteUser', summary: 'Delete a user', returns: { 204: null } }, (req) =>
    store.users.remove(req.input.params.name, conditionOf(req)),
  );

  return router;
}
