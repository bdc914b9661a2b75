import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { multipart } from '../http/body-limits.ts';
import { itemsOrStream } from '../http/large-pages.ts';
import { orNotFound } from '../http/loaders.ts';
import { readPage, setNextLink, userTaskCursor } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, DATA_TYPES, JSON_PATCH, MERGE_PATCH_TYPES } from '../media-types.ts';
import { NewUser, UserChange, UserResponse, UserTaskResponse } from '../schemas/bodies.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery, userTasksQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { USERS_URL, userTasksUrl } from '../urls.ts';
import { itemToPatch, skipRepeatedRename, unchangedSince } from './json-patch.ts';
import { CONDITIONAL_WRITE, createdReply, updatedReply } from './writes.ts';

export function userRouter(store: Store): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const users = router.resource('/', { tags: ['Users'] });
  const user = users.resource('/:name', { params: { name } });
  const stored = user.load('user', ({ input: { params } }) =>
    orNotFound('user', params.name, store.users.find(params.name)),
  );

  users.get(
    {
      operationId: 'listUsers',
      summary: 'List the users',
      query: byNameQuery,
      produces: DATA_TYPES,
      returns: z.array(UserResponse),
    },
    async (req, res) => {
      const page = await store.users.lazyPage(req.input.query);
      setNextLink(res, USERS_URL, req.input.query, page.next);
      return itemsOrStream(res, page, UserResponse);
    },
  );

  users.post(
    {
      operationId: 'createUser',
      summary: 'Create a user',
      consumes: BODY_TYPES,
      body: NewUser,
      returns: { 201: UserResponse },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => createdReply(res, USERS_URL, await store.users.add(req.input.body)),
  );

  stored.get(
    { operationId: 'readUser', summary: 'Read a user', produces: DATA_TYPES, returns: UserResponse },
    deepEtag((req, res) => ({ version: req.input.user.version, variant: res.mediaType })),
    (req) => req.input.user.item,
  );

  stored.resource('/tasks').get(
    {
      operationId: 'listTasksOfUser',
      summary: "List a user's tasks in all projects",
      query: userTasksQuery,
      produces: DATA_TYPES,
      returns: z.array(UserTaskResponse),
    },
    async (req, res) => {
      const { params, query } = req.input;
      const list = (page: typeof query) => store.tasksAssignedTo(params.name, page);
      return (await readPage(res, userTasksUrl(params.name), query, list, userTaskCursor)).items;
    },
  );

  const change = { ...CONDITIONAL_WRITE, body: UserChange, responses: { 409: null, 412: null } };

  user.put(
    {
      ...change,
      operationId: 'putUser',
      summary: 'Create, replace or rename a user',
      consumes: BODY_TYPES,
      returns: { 200: UserResponse, 201: UserResponse, 301: UserResponse },
    },
    multipart,
    rejectEmptyName,
    async (req, res) => {
      const { params, body } = req.input;
      await rejectEmptyBody(req, () => store.users.find(params.name));
      const result = await store.users.put(params.name, body, requestPrecondition(req));
      return result.outcome === 'created' ? createdReply(res, USERS_URL, result) : updatedReply(res, USERS_URL, result);
    },
  );

  const patch = {
    ...change,
    operationId: 'patchUser',
    summary: 'Change some fields of a user, or rename it',
    returns: { 200: UserResponse, 301: UserResponse },
  };

  user.patch({ ...patch, consumes: MERGE_PATCH_TYPES }, multipart, rejectEmptyName, async (req, res) => {
    const { params, body } = req.input;
    return updatedReply(res, USERS_URL, await store.users.patch(params.name, body, requestPrecondition(req)));
  });

  stored.patch(
    { ...patch, consumes: JSON_PATCH },
    skipRepeatedRename('user', UserChange),
    patchBody((req) => itemToPatch(req, 'user', req.input.user)),
    async (req, res) => {
      const { params, body, user } = req.input;
      return updatedReply(res, USERS_URL, await store.users.put(params.name, body, unchangedSince(req, user)));
    },
  );

  user.delete(
    { ...CONDITIONAL_WRITE, operationId: 'deleteUser', summary: 'Delete a user', returns: { 204: null } },
    (req) => store.users.remove(req.input.params.name, requestPrecondition(req)),
  );

  return router;
}
