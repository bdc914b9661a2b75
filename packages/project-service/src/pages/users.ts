import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { itemAt, tasksOfUserAt, USERS, withQuery } from '../addresses.ts';
import { DEFAULT_LIMIT, pageByName, pageOfUserTasks } from '../fields/queries.ts';
import { NewUser, UserChange } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, HTML } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found } from '../http/loaders.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext, readPage, userTaskStart, withoutDefaults } from '../http/paging.ts';
import type { Named } from '../model.ts';
import type { Store } from '../store/store.ts';
import { seeOther, whenRefused } from './posted.ts';
import { sendPage } from './views/layout.ts';
import { addAgain, deleteAgain, editAfterConflict, editAgain } from './views/retries.ts';
import { oneUserView, usersView, userTasksView } from './views/users.ts';
import type { Visited } from './visitor.ts';

export function userPages(store: Store): SlashAgnosticRouter<'', Visited> {
  const users = slashAgnosticRouter<'', Visited>();
  const user = users
    .resource('/:name', { params: { name }, produces: HTML })
    .load('user', ({ input: { params } }) => found('user', params.name, store.users.find(params.name)));

  users.get({ query: pageByName, produces: HTML }, async (req, res) => {
    const { query, visitor } = req.input;
    const slice = await store.users.slice(query);
    const listing = { items: await slice.all(), next: linkNext(res, USERS, query, slice.next) };
    sendPage(res, usersView(listing, withoutDefaults(query), visitor), visitor);
  });

  user.get(async (req, res) => {
    const { user, params, visitor } = req.input;
    const items = await store.tasksAssignedTo(params.name, { limit: DEFAULT_LIMIT + 1 });
    const last = items.splice(DEFAULT_LIMIT).length > 0 ? items.at(-1) : undefined;
    const next = last && withQuery(tasksOfUserAt(params.name), userTaskStart(last));
    sendPage(res, oneUserView(user, { items, next }, visitor), visitor);
  });

  user.resource('/tasks').get({ query: pageOfUserTasks }, async (req, res) => {
    const { params, query, visitor } = req.input;
    const list = (page: typeof query) => store.tasksAssignedTo(params.name, page);
    const listing = await readPage(res, tasksOfUserAt(params.name), query, list, userTaskStart);
    sendPage(res, userTasksView(params.name, listing, withoutDefaults(query), visitor), visitor);
  });

  return users;
}

type UserRequest = RouteRequest<Named, { params: Named }>;

export function userForms(store: Store): SlashAgnosticRouter {
  const users = slashAgnosticRouter();
  const user = users.resource('/:name', { params: { name } });
  const find = (req: UserRequest) => store.users.find(req.input.params.name);

  users.post(
    { consumes: BODIES, body: NewUser },
    multipart,
    async (req) => seeOther(itemAt(USERS, (await store.users.add(req.input.body)).item.name)),
    whenRefused((_req: unknown) => addAgain('user', USERS)),
  );

  user.put(
    { consumes: BODIES, body: UserChange },
    multipart,
    async (req) => {
      await refuseErasing(req, () => find(req));
      const { item } = await store.users.put(req.input.params.name, req.input.body, conditionOf(req));
      return seeOther(itemAt(USERS, item.name));
    },
    whenRefused(async (req: UserRequest, isStale) => {
      if (isStale) return editAfterConflict('user', USERS, await find(req), req.body);
      return editAgain('user', USERS, req.params.name, req.body);
    }),
  );

  user.patch({ consumes: BODIES, body: UserChange }, multipart, async (req) => {
    const { item } = await store.users.patch(req.input.params.name, req.input.body, conditionOf(req));
    return seeOther(itemAt(USERS, item.name));
  });

  user.delete(
    async (req) => {
      await store.users.remove(req.input.params.name, conditionOf(req));
      return seeOther(USERS);
    },
    whenRefused(async (req: UserRequest, isStale) =>
      deleteAgain('user', USERS, req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return users;
}
