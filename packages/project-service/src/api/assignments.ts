import { deepEtag } from '@restwell/deep-etag';
import { int, reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { assignmentsAt, itemAt } from '../addresses.ts';
import { pageById } from '../fields/queries.ts';
import { NewAssignment, SentAssignment } from '../fields/schemas.ts';
import { BODIES, DATA } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { found, type InProject } from '../http/loaders.ts';
import { multipart } from '../http/multipart.ts';
import { readPage } from '../http/paging.ts';
import type { Store } from '../store/store.ts';
import { CONDITIONAL, tag } from './writes.ts';

/** A project's assignments. One is never changed, only made and deleted. */
export function assignmentRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const assignments = router.resource('/', { tags: ['Assignments'] });
  const assignment = assignments.resource('/:id', { params: { id: int() } });
  const stored = assignment.load('assignment', ({ input: { project, params } }) =>
    found('assignment', params.id, store.assignmentsOf(project).find(params.id)),
  );

  assignments.get(
    {
      operationId: 'listAssignments',
      summary: 'List the assignments',
      query: pageById,
      produces: DATA,
      returns: z.array(SentAssignment),
    },
    async (req, res) => {
      const { project, query } = req.input;
      const list = (page: typeof query) => store.assignmentsOf(project).list(page);
      return (await readPage(res, assignmentsAt(project.name), query, list, ({ id }) => ({ after: id }))).items;
    },
  );

  assignments.post(
    {
      operationId: 'createAssignment',
      summary: 'Assign a task to a user',
      consumes: BODIES,
      body: NewAssignment,
      returns: { 201: SentAssignment },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      const { version, item } = await store.assignmentsOf(project).add(body);
      tag(res, version);
      return reply.created(itemAt(assignmentsAt(project.name), item.id), item);
    },
  );

  stored.get(
    { operationId: 'readAssignment', summary: 'Read an assignment', produces: DATA, returns: SentAssignment },
    deepEtag((req, res) => ({ version: req.input.assignment.version, variant: res.mediaType })),
    (req) => req.input.assignment.item,
  );

  assignment.delete(
    { ...CONDITIONAL, operationId: 'deleteAssignment', summary: 'Delete an assignment', returns: { 204: null } },
    (req) => store.assignmentsOf(req.input.project).remove(req.input.params.id, conditionOf(req)),
  );

  return router;
}
