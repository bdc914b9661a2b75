import type { Resource } from '@restwell/slash-agnostic-router';
import { USERS } from '../addresses.ts';
import { userSchemas } from '../fields/schemas.ts';
import { oneUserView, usersView } from '../pages/users.ts';
import type { Store } from '../store/store.ts';
import { namedRoutes } from './named-routes.ts';
import { readPage } from './paging.ts';

export function userRoutes(api: Resource, store: Store): void {
  namedRoutes(api.resource('/users'), {
    noun: 'user',
    schemas: userSchemas,
    items: () => store.users,
    address: () => USERS,
    listView: async (page, visitor, res) => usersView(await readPage(res, USERS, store.users, page), visitor),
    itemView: oneUserView,
  });
}
