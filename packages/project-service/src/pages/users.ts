import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import { orNotFound } from '../http/loaders.ts';
import { readPage, setNextLink, userTaskCursor, withoutDefaults } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, HTML } from '../media-types.ts';
import type { Named } from '../model.ts';
import { NewUser, UserChange } from '../schemas/bodies.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery, DEFAULT_LIMIT, userTasksQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { itemUrl, USERS_URL, userTasksUrl, withQuery } from '../urls.ts';
import { onFormError, seeOther, type WithSession } from './forms.ts';
import { sendPage } from './views/layout.ts';
import { retryAdd, retryAfterConflict, retryDelete, retryEdit } from './views/retries.ts';
import { userDetailView, usersView, userTasksView } from './views/users.ts';

export function userPages(store: Store): SlashAgnosticRouter<'', WithSession> {
  const users = slashAgnosticRouter<'', WithSession>();
  const user = users
    .resource('/:name', { params: { name }, produces: HTML })
    .load('user', ({ input: { params } }) => orNotFound('user', params.name, store.users.find(params.name)));

  users.get({ query: byNameQuery, produces: HTML }, async (req, res) => {
    const { query, session } = req.input;
    const page = await store.users.lazyPage(query);
    const listing = { items: await page.all(), next: setNextLink(res, USERS_URL, query, page.next) };
    sendPage(res, usersView(listing, withoutDefaults(query), session), session);
  });

  user.get(async (req, res) => {
    const { user, params, session } = req.input;
    const items = await store.tasksAssignedTo(params.name, { limit: DEFAULT_LIMIT + 1 });
    const last = items.splice(DEFAULT_LIMIT).length > 0 ? items.at(-1) : undefined;
    const next = last && withQuery(userTasksUrl(params.name), userTaskCursor(last));
    sendPage(res, userDetailView(user, { items, next }, session), session);
  });

  user.resource('/tasks').get({ query: userTasksQuery }, async (req, res) => {
    const { params, query, session } = req.input;
    const list = (page: typeof query) => store.tasksAssignedTo(params.name, page);
    const listing = await readPage(res, userTasksUrl(params.name), query, list, userTaskCursor);
    sendPage(res, userTasksView(params.name, listing, withoutDefaults(query), session), session);
  });

  return users;
}

type UserRequest = RouteRequest<Named, { params: Named }>;

export function userForms(store: Store): SlashAgnosticRouter {
  const users = slashAgnosticRouter();
  const user = users.resource('/:name', { params: { name } });
  const find = (req: UserRequest) => store.users.find(req.input.params.name);

  users.post(
    { consumes: BODY_TYPES, body: NewUser },
    multipart,
    async (req) => seeOther(itemUrl(USERS_URL, (await store.users.add(req.input.body)).item.name)),
    onFormError((_req: unknown) => retryAdd('user', USERS_URL)),
  );

  user.put(
    { consumes: BODY_TYPES, body: UserChange },
    multipart,
    rejectEmptyName,
    async (req) => {
      await rejectEmptyBody(req, () => find(req));
      const { item } = await store.users.put(req.input.params.name, req.input.body, requestPrecondition(req));
      return seeOther(itemUrl(USERS_URL, item.name));
    },
    onFormError(async (req: UserRequest, isStale) => {
      if (isStale) return retryAfterConflict('user', USERS_URL, await find(req), req.body);
      return retryEdit('user', USERS_URL, req.params.name, req.body);
    }),
  );

  user.patch({ consumes: BODY_TYPES, body: UserChange }, multipart, rejectEmptyName, async (req) => {
    const { item } = await store.users.patch(req.input.params.name, req.input.body, requestPrecondition(req));
    return seeOther(itemUrl(USERS_URL, item.name));
  });

  user.delete(
    async (req) => {
      await store.users.remove(req.input.params.name, requestPrecondition(req));
      return seeOther(USERS_URL);
    },
    onFormError(async (req: UserRequest, isStale) =>
      retryDelete('user', USERS_URL, req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return users;
}
