import type { Resource } from '@restwell/slash-agnostic-router';
import type { Response } from 'express';
import { z } from 'zod';
import { itemAt } from '../addresses.ts';
import type { Schemas } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, DATA, HTML, PATCHES } from '../formats.ts';
import type { Named } from '../model.ts';
import type { Visitor } from '../pages/forms.ts';
import type { Noun } from '../pages/item-forms.ts';
import { sendPage, type View, visitorOf } from '../pages/layout.ts';
import type { NamedItems } from '../store/named-items.ts';
import type { Page, Stored } from '../store/named-rows.ts';
import { refuseErasing } from './empty-body.ts';
import { multipartBody } from './multipart.ts';
import { pageByName, readPage } from './paging.ts';
import { findNamed, tagStored } from './reads.ts';
import { formsOf } from './refused-forms.ts';
import { conditionOf, deleted, written } from './writes.ts';

/** What sets projects, tasks and users apart. `res` tells which project's tasks are meant. */
export interface NamedResource<Item extends Named> {
  noun: Noun;
  schemas: Schemas<Item>;
  items(res: Response): NamedItems<Item>;
  address(res: Response): string;
  listView(page: Page<string>, visitor: Visitor, res: Response): Promise<View>;
  itemView(stored: Stored<Item>, visitor: Visitor, res: Response): View | Promise<View>;
}

/** Declares the routes of a collection whose items go by name. */
export function namedRoutes<Item extends Named>(collection: Resource<object>, resource: NamedResource<Item>): void {
  const { noun, schemas, items, address } = resource;
  const { stored } = schemas;
  const refused = formsOf(resource);

  const list = { summary: `List the ${noun}s`, query: pageByName };
  collection.get({ ...list, produces: DATA, responses: { 200: z.array(stored) } }, async (req, res) => {
    return (await readPage(res, address(res), items(res), req.input.query)).items;
  });
  collection.get({ ...list, produces: HTML }, async (req, res) => {
    sendPage(res, await resource.listView(req.input.query, visitorOf(res), res));
  });

  collection.post(
    { summary: `Create a ${noun}`, consumes: BODIES, body: schemas.create, responses: { 201: stored, 409: null } },
    refused.add,
    multipartBody,
    async (req, res) => {
      const result = await items(res).add(req.input.body);
      return written(res, result, itemAt(address(res), result.item.name));
    },
  );

  const item = collection.resource('/:name', { params: { name } });
  const find = findNamed(noun, items);

  const read = { summary: `Read a ${noun}` };
  item.get({ ...read, produces: DATA, responses: { 200: stored } }, find, tagStored, (_req, res) => {
    return res.locals.stored.item;
  });
  item.get({ ...read, produces: HTML }, find, async (_req, res) => {
    sendPage(res, await resource.itemView(res.locals.stored, visitorOf(res), res));
  });

  const change = { body: schemas.change, responses: { 200: stored, 301: stored, 409: null, 412: null } };
  item.put(
    {
      ...change,
      summary: `Create, replace or rename a ${noun}`,
      consumes: BODIES,
      responses: { ...change.responses, 201: stored },
    },
    refused.edit,
    multipartBody,
    async (req, res) => {
      await refuseErasing(req, () => items(res).find(req.input.params.name));
      const result = await items(res).put(req.input.params.name, req.input.body, conditionOf(req));
      return written(res, result, itemAt(address(res), result.item.name));
    },
  );

  item.patch(
    { ...change, summary: `Change some fields of a ${noun}, or rename it`, consumes: PATCHES },
    multipartBody,
    async (req, res) => {
      const result = await items(res).patch(req.input.params.name, req.input.body, conditionOf(req));
      return written(res, result, itemAt(address(res), result.item.name));
    },
  );

  item.delete(
    { summary: `Delete a ${noun}`, responses: { 204: null, 412: null } },
    refused.remove,
    async (req, res) => {
      await items(res).remove(req.input.params.name, conditionOf(req));
      return deleted(req, address(res));
    },
  );
}
