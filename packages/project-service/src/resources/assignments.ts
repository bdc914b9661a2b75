import { int, type Resource, type RouteRequest } from '@restwell/slash-agnostic-router';
import type { Response } from 'express';
import { z } from 'zod';
import { assignmentsAt, itemAt } from '../addresses.ts';
import { whenRefused } from '../errors/error-pages.ts';
import { newAssignment, storedAssignment } from '../fields/schemas.ts';
import { BODIES, DATA, HTML } from '../formats.ts';
import { assignmentsView, oneAssignmentView } from '../pages/assignments.ts';
import { assignForm } from '../pages/item-forms.ts';
import { sendPage, visitorOf } from '../pages/layout.ts';
import { missing } from '../store/errors.ts';
import type { Store } from '../store/store.ts';
import { multipartBody } from './multipart.ts';
import { pageById, readPage } from './paging.ts';
import { findProject, projectOf, type Step, tagStored } from './reads.ts';
import { conditionOf, deleted, written } from './writes.ts';

/** How many tasks and users the form suggests. Any other can be typed. */
const SUGGESTIONS = { limit: 500 };

export function assignmentRoutes(api: Resource, store: Store): void {
  const collection = api.resource('/projects/:project/assignments').use(findProject(store, 'project'));
  const items = (res: Response) => store.assignmentsOf(projectOf(res));
  const address = (res: Response) => assignmentsAt(projectOf(res).name);

  async function formFor(res: Response) {
    const project = projectOf(res);
    return assignForm(
      project.name,
      await store.tasksOf(project).list(SUGGESTIONS),
      await store.users.list(SUGGESTIONS),
    );
  }

  const list = { summary: 'List the assignments', query: pageById };
  collection.get({ ...list, produces: DATA, responses: { 200: z.array(storedAssignment) } }, async (req, res) => {
    return (await readPage(res, address(res), items(res), req.input.query)).items;
  });
  collection.get({ ...list, produces: HTML }, async (req, res) => {
    const listing = await readPage(res, address(res), items(res), req.input.query);
    // A task's page links here with `?task=`, to fill in that field.
    const add = { ...(await formFor(res)), values: req.query };
    sendPage(res, assignmentsView(projectOf(res).name, listing, add, visitorOf(res)));
  });

  collection.post(
    {
      summary: 'Assign a task to a user',
      consumes: BODIES,
      body: newAssignment,
      responses: { 201: storedAssignment, 409: null },
    },
    whenRefused(async (_req: unknown, res) => ({
      form: await formFor(res).catch(() => assignForm(projectOf(res).name)),
      back: address(res),
    })),
    multipartBody,
    async (req, res) => {
      const stored = await items(res).add(req.input.body);
      return written(res, { outcome: 'created', ...stored }, itemAt(address(res), stored.item.id), address(res));
    },
  );

  const item = collection.resource('/:id', { params: { id: int() } });
  const find: Step<RouteRequest<object, { params: { id: number } }>> = async (req, res, next) => {
    res.locals.stored = await items(res).find(req.input.params.id);
    next(res.locals.stored ? undefined : missing('assignment', req.input.params.id));
  };

  const read = { summary: 'Read an assignment' };
  item.get({ ...read, produces: DATA, responses: { 200: storedAssignment } }, find, tagStored, (_req, res) => {
    return res.locals.stored.item;
  });
  item.get({ ...read, produces: HTML }, find, (_req, res) => {
    sendPage(res, oneAssignmentView(projectOf(res).name, res.locals.stored.item, visitorOf(res)));
  });

  item.delete({ summary: 'Delete an assignment', responses: { 204: null, 412: null } }, async (req, res) => {
    await items(res).remove(req.input.params.id, conditionOf(req));
    return deleted(req, address(res));
  });
}
