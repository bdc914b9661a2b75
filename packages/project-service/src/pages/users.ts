import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { orNotFound } from '../http/loaders.ts';
import { readPage, setNextLink, userTaskCursor, withoutDefaults } from '../http/pagination.ts';
import { HTML } from '../media-types.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery, DEFAULT_LIMIT, userTasksQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { USERS_URL, userTasksUrl, withQuery } from '../urls.ts';
import type { WithSession } from './forms.ts';
import { sendPage } from './views/layout.ts';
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
