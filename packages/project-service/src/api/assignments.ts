import { deepEtag } from '@restwell/deep-etag';
import { int, reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { z } from 'zod';
import { multipart } from '../http/body-limits.ts';
import { type InProject, orNotFound } from '../http/loaders.ts';
import { readPage } from '../http/pagination.ts';
import { requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, DATA_TYPES } from '../media-types.ts';
import { AssignmentResponse, NewAssignment } from '../schemas/bodies.ts';
import { byIdQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { assignmentsUrl, itemUrl } from '../urls.ts';
import { CONDITIONAL_WRITE, setEtag } from './writes.ts';

/** A project's assignments. An assignment can be created and deleted, but not changed. */
export function assignmentRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const assignments = router.resource('/', { tags: ['Assignments'] });
  const assignment = assignments.resource('/:id', { params: { id: int() } });
  const stored = assignment.load('assignment', ({ input: { project, params } }) =>
    orNotFound('assignment', params.id, store.assignments(project).find(params.id)),
  );

  assignments.get(
    {
      operationId: 'listAssignments',
      summary: 'List the assignments',
      query: byIdQuery,
      produces: DATA_TYPES,
      returns: z.array(AssignmentResponse),
    },
    async (req, res) => {
      const { project, query } = req.input;
      const list = (page: typeof query) => store.assignments(project).list(page);
      return (await readPage(res, assignmentsUrl(project.name), query, list, ({ id }) => ({ after: id }))).items;
    },
  );

  assignments.post(
    {
      operationId: 'createAssignment',
      summary: 'Assign a task to a user',
      consumes: BODY_TYPES,
      body: NewAssignment,
      returns: { 201: AssignmentResponse },
      responses: { 409: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      const { version, item } = await store.assignments(project).add(body);
      setEtag(res, version);
      return reply.created(itemUrl(assignmentsUrl(project.name), item.id), item);
    },
  );

  stored.get(
    { operationId: 'readAssignment', summary: 'Read an assignment', produces: DATA_TYPES, returns: AssignmentResponse },
    deepEtag((req, res) => ({ version: req.input.assignment.version, variant: res.mediaType })),
    (req) => req.input.assignment.item,
  );

  assignment.delete(
    { ...CONDITIONAL_WRITE, operationId: 'deleteAssignment', summary: 'Delete an assignment', returns: { 204: null } },
    (req) => store.assignments(req.input.project).remove(req.input.params.id, requestPrecondition(req)),
  );

  return router;
}
