import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { z } from 'zod';
import { multipart } from '../http/body-limits.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES } from '../media-types.ts';
import type { Named } from '../model.ts';
import { name } from '../schemas/fields.ts';
import type { Repository } from '../store/repository.ts';
import { itemUrl } from '../urls.ts';
import { onFormError, seeOther } from './forms.ts';
import type { Noun } from './views/item-forms.ts';
import { retryAdd, retryAfterConflict, retryDelete, retryEdit } from './views/retries.ts';

type ItemRequest = RouteRequest<Named, { params: Named }>;

/** The forms that add, edit and delete the projects or the users. `url` is their collection's. */
export function collectionForms<Item extends Named>(
  noun: Noun,
  url: string,
  repository: Repository<Item>,
  schemas: { create: z.ZodType<Partial<Item> & Named>; change: z.ZodType<Partial<Item>> },
): SlashAgnosticRouter {
  const collection = slashAgnosticRouter();
  const item = collection.resource('/:name', { params: { name } });
  const find = (req: ItemRequest) => repository.find(req.input.params.name);
  const showItem = (written: { item: Named }) => seeOther(itemUrl(url, written.item.name));

  collection.post(
    { consumes: BODY_TYPES, body: schemas.create },
    multipart,
    async (req) => showItem(await repository.add(req.input.body)),
    onFormError((_req: unknown) => retryAdd(noun, url)),
  );

  item.put(
    { consumes: BODY_TYPES, body: schemas.change },
    multipart,
    rejectEmptyName,
    async (req) => {
      await rejectEmptyBody(req, () => find(req));
      return showItem(await repository.put(req.input.params.name, req.input.body, requestPrecondition(req)));
    },
    onFormError(async (req: ItemRequest, isStale) => {
      if (isStale) return retryAfterConflict(noun, url, await find(req), req.body);
      return retryEdit(noun, url, req.params.name, req.body);
    }),
  );

  item.patch({ consumes: BODY_TYPES, body: schemas.change }, multipart, rejectEmptyName, async (req) =>
    showItem(await repository.patch(req.input.params.name, req.input.body, requestPrecondition(req))),
  );

  item.delete(
    async (req) => {
      await repository.remove(req.input.params.name, requestPrecondition(req));
      return seeOther(url);
    },
    onFormError(async (req: ItemRequest, isStale) =>
      retryDelete(noun, url, req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return collection;
}
